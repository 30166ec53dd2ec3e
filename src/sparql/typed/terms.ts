import type { BlankTerm, Expression, IriTerm, LiteralTerm, ParserOptions, VariableTerm } from 'sparqljs';
import { RDF, XSD } from '../../rdf/namespaces.ts';

/** Terms are plain data, so that trees can be copied and compared. They are never asked whether they are equal. */
function term<T>(fields: Omit<T, 'equals'>): T {
  return fields as T;
}

/** `typed` is true where the query spells the datatype out: Virtuoso tells `"a"` from `"a"^^xsd:string`. */
type TypedLiteral = LiteralTerm & { readonly typed: boolean };

export function variable(value: string): VariableTerm {
  return term({ termType: 'Variable', value });
}

/** A backslash can only be left from an escape in a prefixed name, which sparqljs does not remove. */
export function namedNode(value: string): IriTerm {
  return term({ termType: 'NamedNode', value: value.replaceAll('\\', '') });
}

function blankNode(value: string): BlankTerm {
  return term({ termType: 'BlankNode', value });
}

export function literal(value: string, tag?: string | IriTerm): TypedLiteral {
  const language = typeof tag === 'string' ? tag : '';
  const datatype = typeof tag === 'object' ? tag : namedNode(language ? RDF.langString : XSD.string);
  return term({ termType: 'Literal', value, language, datatype, typed: typeof tag === 'object' });
}

export function integer(value: number): LiteralTerm {
  return literal(String(value), namedNode(XSD.integer));
}

export function operation(operator: string, ...args: Expression[]): Expression {
  return { type: 'operation', operator, args };
}

/** All that the parser calls, short of SPARQL-star. */
export const FACTORY = { variable, namedNode, blankNode, literal } as unknown as ParserOptions['factory'];
