import type { Expression, OperationExpression, PropertyPath, Query, Term } from 'sparqljs';
import sparqljs from 'sparqljs/lib/SparqlGenerator.js';
import { XSD } from '../rdf/namespaces.ts';

/** A term or path. `typed` keeps the `^^xsd:string` of a literal, and `keyword` writes `rdf:type` as `a`. */
type Entity = (Term & { readonly typed?: boolean; readonly keyword?: boolean }) | PropertyPath;
type Grouped = Query & { readonly having?: readonly Expression[] };

/** The methods of sparqljs's generator that are called or replaced here. */
interface Generator {
  toQuery(query: Grouped): string;
  toExpression(expression: Expression): string;
  toEntity(entity: Entity): string;
  encodeTriples(triples: readonly unknown[]): string;
  encodeIRI(iri: string): string;
  indent(text: string): string;
}

/** The literals that SPARQL writes without quotes. */
const BARE: Readonly<Record<string, RegExp>> = {
  [XSD.integer]: /^\d+$/,
  [XSD.decimal]: /^\d+\.\d+$/,
  [XSD.boolean]: /^(true|false)$/,
};

/**
 * The text of a syntax tree, by sparqljs's generator with its faults mended. Every operation is in brackets, since
 * engines differ on chains such as `10 - 3 - 2`. Only literals are escaped: other terms must be checked before.
 */
export function generate(query: Query, indent = '  '): string {
  const generator: Generator = new sparqljs.Generator({ prefixes: query.prefixes, indent }).createGenerator();
  const own: Generator = Object.getPrototypeOf(generator);

  // Its own also indents after a U+2028 inside a literal.
  generator.indent = (text) => indent + text.replaceAll('\n', `\n${indent}`);
  // The space keeps a full stop out of a number.
  generator.encodeTriples = (triples) => own.encodeTriples.call(generator, triples).replace(/\.(?=\n|$)/g, ' .');
  // It puts several conditions side by side in one pair of brackets.
  generator.toQuery = ({ having, ...rest }) =>
    own.toQuery.call(generator, { ...rest, having: having && [having.reduce((a, b) => operation('&&', [a, b]))] });
  // It drops the brackets of the left operand of IN. An operation with no operator is written as a pair of them.
  generator.toExpression = (expression) => {
    if (!isOperation(expression) || !/^(not)?in$/.test(expression.operator))
      return own.toExpression.call(generator, expression);
    const args = expression.args.map((arg, index) => (index === 0 && isOperation(arg) ? operation('', [arg]) : arg));
    return own.toExpression.call(generator, { ...expression, args });
  };
  generator.toEntity = (entity) => {
    if ('pathType' in entity) return own.toEntity.call(generator, entity).replace(/^\^(\^.*)/s, '^($1)');
    if (entity.keyword) return 'a';
    if (entity.termType === 'Literal' && BARE[entity.datatype.value]?.test(entity.value)) return entity.value;
    const isTyped = entity.termType === 'Literal' && entity.typed && entity.datatype.value === XSD.string;
    return own.toEntity.call(generator, entity) + (isTyped ? `^^${generator.encodeIRI(XSD.string)}` : '');
  };
  return generator.toQuery(query);
}

function operation(operator: string, args: OperationExpression['args']): OperationExpression {
  return { type: 'operation', operator, args };
}

function isOperation(node: OperationExpression['args'][number]): node is OperationExpression {
  return 'type' in node && node.type === 'operation';
}
