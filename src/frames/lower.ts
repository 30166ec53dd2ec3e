import { allOf, call, filter, select, triple, union, variable } from '../plan/build.ts';
import type { Part, Select, Slot, Triple } from '../plan/plan.ts';
import { variablesOf } from '../plan/variables.ts';
import { groupsOf } from './groups.ts';
import { joinOf } from './joins.ts';
import { isSliced, opened, projected, type Relation, relationOf, settled } from './relation.ts';
import { Scope, type Target } from './scope.ts';
import type { Node, NodeOf, Place } from './tree.ts';

/** A frame's one query, with an output for each of its columns in turn. */
export function planOf(node: Node, target: Target): Select {
  const scope = new Scope(target);
  const names = scope.variables(node.columns);
  return projected(lower(node, scope), names);
}

function lower(node: Node, scope: Scope): Relation {
  switch (node.kind) {
    case 'seed':
      return seedOf(node, scope);
    case 'filter':
      return filterOf(node, scope);
    case 'select': {
      const variables = scope.variables(node.columns);
      return lower(node.input, scope.child(node.sources.map((source, index) => [source, variables[index] ?? ''])));
    }
    case 'distinct': {
      const { where, orderBy = [] } = opened(lower(node.input, scope));
      const names = scope.variables(node.columns);
      const lost = orderBy.findIndex((key) => !variablesOf(key.value).every((name) => names.includes(name)));
      return select(names, where, { distinct: true, orderBy: lost < 0 ? orderBy : orderBy.slice(0, lost) });
    }
    case 'group': {
      const inner = scope.sharing(node.keys);
      return groupsOf(node, lower(node.input, inner), scope, inner);
    }
    case 'sort': {
      const input = lower(node.input, scope);
      const relation = isSliced(input) ? opened(input) : input;
      const keys = node.order.map(({ column, descending }) => ({
        value: variable(scope.variable(column)),
        descending,
      }));
      const earlier = relation.orderBy?.filter(
        (key) => !keys.some(({ value }) => variablesOf(key.value)[0] === value.name),
      );
      return { ...relation, orderBy: [...keys, ...(earlier ?? [])] };
    }
    case 'head': {
      const input = lower(node.input, scope);
      const left = Math.max(0, (input.limit ?? Number.POSITIVE_INFINITY) - node.offset);
      const { orderBy } = input.orderBy?.length ? settled(input, scope.variables(node.columns)) : input;
      return { ...input, orderBy, offset: (input.offset ?? 0) + node.offset, limit: Math.min(node.limit, left) };
    }
    case 'join':
    case 'expand':
      return joinOf(node, scope, lower);
    case 'union': {
      const sides = [node.left, node.right].map((side) => opened(lower(side, scope.sharing(side.columns))));
      return relationOf(union(sides.map((side) => side.where)), { repeats: sides.some((side) => side.repeats) });
    }
  }
}

function seedOf({ pattern: [subject, property, object], graph }: NodeOf<'seed'>, scope: Scope): Relation {
  const slot = (place: Place): Slot => (typeof place === 'string' ? variable(scope.variable(place)) : place);
  const match: Part = triple(slot(subject), slot(property) as Triple['path'], slot(object));
  if (graph) return relationOf([{ kind: 'graph', graph, parts: [match] }]);
  return relationOf([match], { repeats: scope.target.repeatsTriples });
}

function filterOf({ input, column, test }: NodeOf<'filter'>, scope: Scope): Relation {
  const { dialect } = scope.target;
  const relation = lower(input, scope);
  const value = variable(scope.variable(column));
  const result = relation.outputs.find((output) => output.variable === value.name)?.value;
  const numeric = input.numeric.includes(column);
  if (result && relation.groupBy?.length && numeric && test.ordersNumbers && !isSliced(relation)) {
    return { ...relation, having: [...(relation.having ?? []), test.write(result, { dialect, numeric })] };
  }
  const guard = input.sparse.includes(column) && !test.keepsMissing ? [call('bound', value)] : [];
  const rows = opened(relation);
  return { ...rows, where: [...rows.where, filter(allOf([...guard, test.write(value, { dialect, numeric })]))] };
}
