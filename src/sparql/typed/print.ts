import { generate } from '../generator.ts';
import type { TypedQuery } from './parse.ts';
import { isBlank, isExists, isSelect, replaced } from './tree.ts';

/** The standard text of a typed query. */
export function printSparql(query: TypedQuery): string {
  return generate(relabelled({ ...query, base: needsBase(query) ? query.base : undefined }));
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
