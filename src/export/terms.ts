import { XSD } from '../rdf/namespaces.ts';
import type { Term } from '../rdf/term.ts';

/** An IRI, a literal or a blank node, as the SPARQL JSON results format writes it. */
export interface JsonTerm {
  readonly type: 'uri' | 'literal' | 'bnode';
  readonly value: string;
  /** Absent from plain text. */
  readonly datatype?: string;
  readonly 'xml:lang'?: string;
}

export function termJson(term: Term): JsonTerm {
  const { value } = term;
  if (term.kind !== 'literal') return { type: term.kind === 'iri' ? 'uri' : 'bnode', value };
  if (term.language) return { type: 'literal', value, 'xml:lang': term.language };
  return term.datatype === XSD.string
    ? { type: 'literal', value }
    : { type: 'literal', value, datatype: term.datatype };
}
