import { RDF, XSD } from '../rdf/namespaces.ts';
import type { Solution, Term } from '../rdf/term.ts';
import { type Results, SourceError } from './source.ts';

/** A term as the SPARQL results formats give it. */
export interface RawTerm {
  readonly type: string;
  readonly value: string | RawTriple;
  readonly datatype?: string;
  readonly 'xml:lang'?: string;
}

export type RawTriple = Readonly<Record<'subject' | 'predicate' | 'object', RawTerm>>;
export type RawRow = Readonly<Record<string, RawTerm | null>>;

export interface RawResults {
  readonly head?: { readonly vars?: readonly string[] };
  readonly results?: { readonly bindings?: readonly RawRow[] };
  readonly boolean?: boolean;
}

/** Virtuoso may answer an ASK query as a table with this one column. */
const VIRTUOSO_ASK = '__ASK_RETVAL';

/** Rows inherit nothing, so that `constructor` and `__proto__` are variables like any other. */
const NOTHING: object = Object.freeze(Object.create(null));

export function emptyRow<Cell>(): Record<string, Cell> {
  return Object.create(NOTHING);
}

/** Terms are taken as they come, since published data holds malformed IRIs and language tags. */
export function decodeResults(raw: RawResults | null): Results {
  if (typeof raw?.boolean === 'boolean') return verdict(raw.boolean);
  const variables = raw?.head?.vars;
  const bindings = raw?.results?.bindings;
  if (!Array.isArray(variables) || !Array.isArray(bindings)) throw malformed();
  const rows = bindings.map(decodeRow);
  if (variables.length === 1 && variables[0] === VIRTUOSO_ASK) return verdict(rows[0]?.[VIRTUOSO_ASK]?.value === '1');
  return { variables, rows, cut: false };
}

function verdict(yes: boolean): Results {
  return { variables: [], rows: yes ? [emptyRow()] : [], cut: false };
}

function decodeRow(raw: RawRow | null): Solution {
  const row = emptyRow<Term>();
  for (const name in raw) {
    const term = raw[name];
    if (term) row[name] = decodeTerm(term);
  }
  return row;
}

function decodeTerm(raw: RawTerm): Term {
  if (typeof raw.value === 'object' && raw.value?.subject) {
    return { kind: 'literal', value: tripleText(raw.value), datatype: XSD.string };
  }
  if (raw.value === undefined || typeof raw.value === 'object') throw malformed();
  const value = String(raw.value);
  if (raw.type === 'uri') return { kind: 'iri', value };
  if (raw.type === 'bnode') return { kind: 'blank', value };
  const language = raw['xml:lang'];
  if (language) return { kind: 'literal', value, datatype: RDF.langString, language };
  return { kind: 'literal', value, datatype: raw.datatype || XSD.string };
}

function tripleText({ subject, predicate, object }: RawTriple): string {
  return `<< ${[subject, predicate, object].map(termText).join(' ')} >>`;
}

function termText(raw: RawTerm | undefined): string {
  if (!raw) throw malformed();
  const term = decodeTerm(raw);
  if (raw.type === 'triple') return term.value;
  if (term.kind === 'iri') return `<${term.value}>`;
  if (term.kind === 'blank') return `_:${term.value}`;
  const text = JSON.stringify(term.value);
  if (term.language) return `${text}@${term.language}`;
  return term.datatype === XSD.string ? text : `${text}^^<${term.datatype}>`;
}

function malformed(): SourceError {
  return new SourceError('malformed', 'The answer is not a table of SPARQL results. Only SELECT and ASK give one.');
}
