import { InputError } from './errors.ts';
import { RDF, XSD } from './namespaces.ts';

export interface Iri {
  readonly kind: 'iri';
  readonly value: string;
}

/** Its label means something only within the results that it came in. */
export interface Blank {
  readonly kind: 'blank';
  readonly value: string;
}

export interface Literal {
  readonly kind: 'literal';
  readonly value: string;
  readonly datatype: string;
  readonly language?: string;
}

export type Term = Iri | Blank | Literal;

/** A term that a query can name. */
export type Value = Iri | Literal;

/** One row of results, by variable name. A missing value is left out. */
export type Solution = Readonly<Record<string, Term | undefined>>;

// biome-ignore lint/suspicious/noControlCharactersInRegex: SPARQL forbids exactly these in an IRI
const IRI = /^[A-Za-z][A-Za-z0-9+.-]*:[^\u0000- <>"{}|^`\\]*$/;
const LANGUAGE = /^[A-Za-z]+(-[A-Za-z0-9]+)*$/;

export function isIri(text: string): boolean {
  return IRI.test(text);
}

export function iri(value: string): Iri {
  if (!isIri(value)) throw new InputError(`${JSON.stringify(value)} is not a full, valid IRI.`);
  return { kind: 'iri', value };
}

export function literal(value: string, datatype: string = XSD.string): Literal {
  return { kind: 'literal', value, datatype: iri(datatype).value };
}

export function tagged(value: string, language: string): Literal {
  if (!LANGUAGE.test(language)) throw new InputError(`${JSON.stringify(language)} is not a language tag.`);
  return { kind: 'literal', value, datatype: RDF.langString, language };
}

/** Results may hold terms that no query can name: blank nodes, and the malformed IRIs of published data. */
export function isValue(term: Term | undefined): term is Value {
  if (term?.kind === 'iri') return isIri(term.value);
  if (term?.kind !== 'literal') return false;
  return term.language === undefined ? isIri(term.datatype) : LANGUAGE.test(term.language);
}

/** Equal for the same term, and for no other. */
export function termKey(term: Term | undefined): string {
  if (!term) return '';
  if (term.kind === 'literal') return `"${term.language ?? term.datatype}"${term.value}`;
  return (term.kind === 'iri' ? '<' : '_') + term.value;
}

/** The last part of an IRI, decoded: `Côte_d'Ivoire` of `http://example.org/C%C3%B4te_d'Ivoire/`. */
export function localName(value: string): string {
  const name = /([^/#]+)[/#]*$/.exec(value)?.[1] ?? value;
  const bare = name === value ? name.slice(name.lastIndexOf(':') + 1) || name : name;
  try {
    return decodeURIComponent(bare);
  } catch {
    return bare; // A stray % is part of the name.
  }
}

/** A local name as words: `untitled sketch` of `untitledSketch`, `New York` of `New_York`. */
export function spelledOut(value: string): string {
  const name = localName(value);
  const words = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2');
  const cased = /^\p{Ll}/u.test(name) ? words.replace(/ \p{Lu}(?=\p{Ll})/gu, (start) => start.toLowerCase()) : words;
  return cased.replaceAll('_', ' ').trim() || name;
}
