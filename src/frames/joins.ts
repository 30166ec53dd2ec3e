import { bind, call, filter, optional, variable } from '../plan/build.ts';
import { presentKey } from '../plan/joins.ts';
import type { Part } from '../plan/plan.ts';
import { opened, type Relation, relationOf } from './relation.ts';
import type { Scope } from './scope.ts';
import { keysOf, type Node, type NodeOf } from './tree.ts';

interface Key {
  readonly column: string;
  /** The variable on which the sides meet. */
  readonly shared: string;
  /** A side that may lack the value keeps it in a variable of its own, and shares a copy with a mark for the lack. */
  readonly copied: boolean;
}

/** An inner or a left join, in which a missing key matches only a missing key. SPARQL would pair it with every row. */
export function joinOf(
  node: NodeOf<'join' | 'expand'>,
  scope: Scope,
  lower: (node: Node, scope: Scope) => Relation,
): Relation {
  const { left, right } = node;
  const keys = keysOf(left, right).map((column): Key => {
    const staysSparse = node.sparse.includes(column);
    const shared = staysSparse ? scope.fresh(`${column} key`) : scope.variable(column);
    // A filter in an OPTIONAL sees the left side's values, so it cannot drop the right side's rows that lack a key.
    return { column, shared, copied: staysSparse || node.optional };
  });

  const side = (own: Node, inner: Scope): Relation => {
    const relation = opened(lower(own, inner));
    const guards = keys
      .filter(({ column }) => own.sparse.includes(column))
      .map(({ column, shared, copied }) =>
        copied ? bind(shared, presentKey(inner.variable(column))) : filter(call('bound', variable(shared))),
      );
    const parts = [...relation.where, ...guards];
    return guards.length ? { ...relation, where: [{ kind: 'group', parts }] } : relation;
  };

  const rightVariables = right.columns.flatMap((column): [string, string][] => {
    const key = keys.find((other) => other.column === column);
    return key?.copied && right.sparse.includes(column) ? [] : [[column, key?.shared ?? scope.variable(column)]];
  });
  const first = side(left, scope.sharing(left.columns));
  const second = side(right, scope.child(rightVariables));
  return relationOf([...first.where, ...(node.optional ? [optional(second.where)] : enclosed(second.where))], {
    orderBy: node.kind === 'expand' ? first.orderBy : undefined,
    repeats: first.repeats || second.repeats,
  });
}

/** OPTIONAL acts on all that comes before it in its group. */
function enclosed(parts: readonly Part[]): readonly Part[] {
  return parts.some((part) => part.kind === 'optional') ? [{ kind: 'group', parts }] : parts;
}
