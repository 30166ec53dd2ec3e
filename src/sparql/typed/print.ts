import sparqljs, { type Expression, type OperationExpression, type PropertyPath } from 'sparqljs';
import { XSD } from '../../rdf/namespaces.ts';
import type { TypedQuery } from './parse.ts';
import { operation, type TypedLiteral } from './terms.ts';
import { isBlank, isExists, isSelect, operatorOf, replaced } from './tree.ts';

/** The methods of sparqljs's generator that are called or replaced here. */
interface Generator {
  toQuery(query: TypedQuery): string;
  toEntity(entity: TypedLiteral | PropertyPath): string;
  encodeIRI(iri: string): string;
  indent(text: string): string;
}

/** The literals that SPARQL writes without quotes. */
const BARE: Readonly<Record<string, RegExp>> = {
  [XSD.integer]: /^\d+$/,
  [XSD.decimal]: /^\d+\.\d+$/,
  [XSD.boolean]: /^(true|false)$/,
};

/** Standard text with every operation in brackets, since engines differ on chains such as `10 - 3 - 2`. */
export function printSparql(query: TypedQuery): string {
  const generator: Generator = new sparqljs.Generator({ prefixes: query.prefixes }).createGenerator();
  const toEntity = generator.toEntity.bind(generator);

  // Its own also indents after a U+2028 inside a literal.
  generator.indent = (text) => `  ${text.replaceAll('\n', '\n  ')}`;
  generator.toEntity = (entity) => {
    if ('pathType' in entity) return entity.pathType === '^' ? inverse(entity, toEntity) : toEntity(entity);
    if (entity.termType !== 'Literal') return toEntity(entity);
    const { value, datatype, typed } = entity;
    // The space keeps the full stop of a triple out of the number.
    if (BARE[datatype.value]?.test(value)) return `${value} `;
    return toEntity(entity) + (typed && datatype.value === XSD.string ? `^^${generator.encodeIRI(XSD.string)}` : '');
  };
  return generator.toQuery(printable(relabelled({ ...query, base: needsBase(query) ? query.base : undefined })));
}

/** The parser has resolved every IRI, but for those that the query makes as it runs. */
function needsBase(query: TypedQuery): boolean {
  return /"operator":"(iri|uri)"/.test(JSON.stringify(query));
}

/** A label may stand in only one pattern, so each copy of a subquery or an EXISTS takes its own. */
function relabelled(query: TypedQuery): TypedQuery {
  let scopes = 0;
  const within = <Node>(scope: Node, number: number): Node =>
    replaced(scope, (node) => {
      if (isBlank(node)) return { ...node, value: `${node.value}_${number}` };
      return node !== scope && (isSelect(node) || isExists(node)) ? within(node, ++scopes) : undefined;
    });
  return within(query, 0);
}

function inverse(path: PropertyPath, write: (path: PropertyPath) => string): string {
  return write(path).replace(/^\^(\^.*)/s, '^($1)');
}

/** Avoids the trees that the generator gets wrong: several HAVING conditions, and an operation to the left of IN. */
function printable<Node>(node: Node): Node {
  return replaced(node, (found) => {
    if (isSelect(found) && found.having && found.having.length > 1) {
      const all = found.having.reduce((a, b) => operation('&&', a, b));
      return printable({ ...found, having: [all] });
    }
    if (operatorOf(found) !== 'in' && operatorOf(found) !== 'notin') return undefined;
    const { operator, args } = found as OperationExpression;
    const [left = [], list = []] = printable(args) as Expression[];
    // An operation with no operator is written as a pair of brackets.
    return operation(operator, operatorOf(left) === undefined ? left : operation('', left), list);
  });
}
