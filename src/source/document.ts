import { InputError } from '../rdf/errors.ts';
import { decodeText } from './encoding.ts';
import { baseOf, type RdfFile } from './file.ts';
import { unzip } from './unzip.ts';

/** By Oxigraph's names. TriG takes in Turtle and N-Triples. */
export type Format = 'trig' | 'nq' | 'n3' | 'rdf' | 'jsonld';

/** A file made ready for the parser. */
export interface RdfDocument {
  readonly name: string;
  readonly base: string;
  /** UTF-8. */
  readonly bytes: Uint8Array;
  /** What it may be, the likeliest first. */
  readonly formats: readonly Format[];
}

export async function readDocuments(files: readonly RdfFile[], encoding?: string): Promise<RdfDocument[]> {
  const documents: RdfDocument[] = [];
  let taken = 0;
  for (const file of files) {
    const content = await unzip(file, taken);
    taken += content.length;
    const name = file.name;
    const text = decodeText(name, content, encoding);
    const formats = formatsOf(name, text.trimStart().slice(0, 4096));
    const clean = formats.includes('rdf') ? await checkedXml(name, text) : text;
    if (formats.includes('jsonld') && !/"@[a-z]+"\s*:/.test(text)) {
      throw new InputError(`${name} is JSON, but not JSON-LD: it has no "@context".`);
    }
    documents.push({ name, base: baseOf(file), formats, bytes: new TextEncoder().encode(clean) });
  }
  return documents;
}

/** The content decides. The name's ending only orders the formats that look alike. */
function formatsOf(name: string, start: string): Format[] {
  if (/^(<\?xml[^>]*>\s*)?<(!doctype\s+html|html[\s>])/i.test(start)) {
    throw new InputError(`${name} is a web page, not RDF. Look on that page for a link to the raw file.`);
  }
  if (/<(owl:)?Ontology\s[^>]*ontologyIRI=/.test(start)) {
    throw new InputError(`${name} is OWL/XML, which is not an RDF format. Save it as RDF/XML or Turtle.`);
  }
  if (/^<(\?xml|!|[\w.:-]+\s[^>]*xmlns)/.test(start)) return ['rdf'];
  if (/^(\[\s*)*\{\s*"/.test(start)) return ['jsonld'];
  if (/\.(nq|nquads)(\.gz)?$/i.test(name)) return ['nq', 'trig', 'n3'];
  return ['trig', 'nq', 'n3'];
}

/** Oxigraph takes XML that stops halfway for whole, and reads none that declares another encoding than UTF-8. */
async function checkedXml(name: string, text: string): Promise<string> {
  const { SaxesParser } = await import('saxes');
  const xml = text.replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, ''));
  const parser = new SaxesParser();
  parser.on('error', ({ message }) => {
    // Oxigraph knows the entities that the document type declares, and reports the others.
    if (message.includes('undefined entity')) return;
    throw new InputError(
      `${name}, line ${parser.line}: the XML is not well formed: ${message.replace(/^[\d:]+ /, '')}`,
    );
  });
  parser.write(xml).close();
  return xml;
}
