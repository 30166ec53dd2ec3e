import type { Store } from 'oxigraph';
import { InputError, messageOf } from '../rdf/errors.ts';
import type { Solution } from '../rdf/term.ts';
import { slices } from './bytes.ts';
import type { Format, RdfDocument } from './document.ts';
import { type LoadOptions, USE_A_SERVER } from './file.ts';
import { decodeResults } from './results.ts';

/** Oxigraph's class, which differs between Node.js and the browser. */
export type StoreClass = new () => Store;

/** One way to read a document. A lenient one lets through the malformed IRIs and language tags of published data. */
interface Reading {
  readonly format: Format;
  readonly lenient: boolean;
}

interface Fault {
  readonly reading: Reading;
  readonly message: string;
  /** 0 where the parser gives none. */
  readonly line: number;
  readonly column: number;
}

const SLICE = 262_144;
const PLACE = /^Parser error (?:at|between) line (\d+) (?:between )?columns? (\d+)[^:]*: /;

const FORMULA = 'N3 formula';
const UNTIDY = /^Invalid (IRI|host|character '.')|subtag|language tag|while parsing IRI/i;
/** A lenient reading takes an IRI that was never closed for one that runs on to the next `>`. */
const RUN_ON = `SELECT ?iri {
  { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } }
  VALUES ?place { 0 1 2 } BIND(IF(?place = 0, ?s, IF(?place = 1, ?p, ?o)) AS ?iri)
  FILTER(isIRI(?iri) && (CONTAINS(STR(?iri), "<") || CONTAINS(STR(?iri), "\\n")))
} LIMIT 1`;

/** Parses the documents into a new store. Each keeps its blank nodes to itself. */
export function loadDocuments(Store: StoreClass, documents: readonly RdfDocument[], options: LoadOptions): Store {
  const total = documents.reduce((sum, { bytes }) => sum + bytes.length, 0);
  const loaded: [RdfDocument, Reading][] = [];
  let store = new Store();
  let done = 0;
  for (const document of documents) {
    const faults: Fault[] = [];
    const readings = document.formats.map((format) => ({ format, lenient: false }));
    for (;;) {
      const reading = readings.shift();
      if (!reading) {
        free(store);
        throw refusal(Store, document, faults);
      }
      const report = (read: number): void => options.onProgress?.({ name: document.name, done: done + read, total });
      const fault = parse(store, document, reading, counted(slices(document.bytes, SLICE), report));
      if (!fault) {
        loaded.push([document, reading]);
        break;
      }
      if (!reading.lenient && UNTIDY.test(fault.message)) readings.unshift({ ...reading, lenient: true });
      else faults.push(fault);
      // A failed reading leaves triples behind. Transactions would prevent that, at twice the memory for every file.
      free(store);
      store = new Store();
      if (readings.length > 0) for (const [earlier, way] of loaded) parse(store, earlier, way, [earlier.bytes]);
    }
    done += document.bytes.length;
  }
  return store;
}

/** Gives a store's memory back at once. Oxigraph's typings leave the method out. */
export function free(store: Store): void {
  (store as Store & { free(): void }).free();
}

/** Oxigraph ran out of memory or of stack. The store may then be neither used nor freed. */
export function isExhaustion(error: unknown): boolean {
  return error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
}

export function select(store: Store, text: string): readonly Solution[] {
  return decodeResults(JSON.parse(String(store.query(text, { results_format: 'json' })))).rows;
}

function* counted(parts: Iterable<Uint8Array>, report: (read: number) => void): Generator<Uint8Array> {
  let read = 0;
  for (const part of parts) {
    yield part;
    read += part.length;
    report(read);
  }
}

function parse(store: Store, document: RdfDocument, reading: Reading, input: Iterable<Uint8Array>): Fault | undefined {
  try {
    const graphs = reading.format === 'n3' ? countGraphs(store) : undefined;
    store.load(input, { ...reading, base_iri: document.base, no_transaction: true });
    // The parser makes a graph of each formula, which would then be merged as if it were asserted.
    if (graphs !== undefined && countGraphs(store) > graphs) return { reading, message: FORMULA, line: 0, column: 0 };
    return reading.lenient ? runOn(store, document, reading) : undefined;
  } catch (cause) {
    if (isExhaustion(cause)) {
      throw new InputError(`${document.name} does not fit in the embedded store's memory. ${USE_A_SERVER}`, { cause });
    }
    const [place = '', line = 0, column = 0] = PLACE.exec(messageOf(cause)) ?? [];
    return { reading, message: messageOf(cause).slice(place.length), line: Number(line), column: Number(column) };
  }
}

function countGraphs(store: Store): number {
  return select(store, 'SELECT ?g { GRAPH ?g {} }').length;
}

function runOn(store: Store, document: RdfDocument, reading: Reading): Fault | undefined {
  const end = /.?[\s<].*/s.exec(select(store, RUN_ON)[0]?.iri?.value ?? '')?.[0];
  const text = end && new TextDecoder().decode(document.bytes);
  if (!text?.includes(`${end}>`)) return undefined;
  const lines = text.slice(0, text.indexOf(`${end}>`) + 1).split('\n');
  return { reading, message: 'An IRI lacks its closing ">"', line: lines.length, column: lines.at(-1)?.length ?? 0 };
}

/** The format that got furthest is the one that the file is in. */
function refusal(Store: StoreClass, document: RdfDocument, faults: readonly Fault[]): InputError {
  const { name } = document;
  const rules = faults.some(({ message }) => message === FORMULA || message.startsWith('variables are not allowed'));
  if (rules) return new InputError(`${name} holds N3 rules or formulas, which are not RDF data. Take them out.`);
  const fault = faults.reduce((best, next) => (next.line > best.line ? next : best));
  if (/LoadDocumentCallback|remote context/.test(fault.message)) {
    return new InputError(
      `${name} takes its JSON-LD context from another address, which Querent does not fetch. ` +
        'Put the context itself in "@context", or convert the file to Turtle.',
    );
  }
  const place = fault.line
    ? `line ${fault.line}, column ${fault.column}`
    : `near line ${lastLine(Store, document, fault)}`;
  const long = fault.message.startsWith('Reached the buffer maximal size');
  const said = long ? 'One value is longer than 16 MB, or lacks its closing quote' : fault.message;
  const message = said.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1)).slice(0, 300);
  return new InputError(`${name}, ${place}: ${message.replace(/\.?$/, '.')}`);
}

/** Feeds the parser a line at a time, to see where it stops. */
function lastLine(Store: StoreClass, document: RdfDocument, { reading }: Fault): number {
  const { bytes } = document;
  let line = 0;
  function* lines(): Generator<Uint8Array> {
    for (let at = 0; at < bytes.length; ) {
      const end = bytes.indexOf(0x0a, at) + 1 || bytes.length;
      line++;
      yield bytes.subarray(at, end);
      at = end;
    }
  }
  const store = new Store();
  parse(store, document, reading, lines());
  free(store);
  return line;
}
