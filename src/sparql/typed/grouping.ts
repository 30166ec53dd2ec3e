import type { Expression, Grouping, SelectQuery, Variable } from 'sparqljs';
import { variable } from './terms.ts';
import {
  aliasesOf,
  freeVariables,
  groupKeys,
  hasAggregate,
  inlined,
  isAlias,
  isVariable,
  itemsOf,
  nameOf,
} from './tree.ts';

/**
 * The standard form of a query that groups. With no GROUP BY, it is grouped by the columns that hold no aggregate;
 * GROUP BY and HAVING may name a column. `outerKeys` are those of the queries that a table aggregate lies in.
 */
export function withGrouping(select: SelectQuery, outerKeys: readonly string[]): SelectQuery {
  const aliases = aliasesOf(itemsOf(select), true);
  const spelled = itemsOf(select).map((item) =>
    isAlias(item) ? { ...item, expression: aliases.get(nameOf(item)) ?? item.expression } : item,
  );
  const group = (select.group ?? impliedGroup(spelled)).map((key) => computedKey(key, spelled));

  // A column that is also a key is computed once, in GROUP BY.
  const items = spelled.map((item) => {
    const key = isAlias(item) && group.find(({ expression }) => isSame(expression, item.expression))?.variable;
    return !key ? item : key.value === nameOf(item) ? key : { ...item, expression: key };
  });
  const query = { ...select, variables: items, group: group.length ? group : undefined };

  // The standard reads any other variable of HAVING or ORDER BY as a sample of its group; not every engine does.
  const known = [...outerKeys, ...groupKeys(query), ...items.map(nameOf)];
  const sampled = (expression: Expression): Expression => {
    const others = freeVariables(expression).filter((name) => !known.includes(name));
    return inlined(expression, new Map(others.map((name) => [name, sample(name)])));
  };
  return {
    ...query,
    having: select.having?.map((condition) => sampled(inlined(condition, aliasesOf(items, false)))),
    order: select.order?.map((key) => ({ ...key, expression: sampled(key.expression) })),
  };
}

/** A variable that a column uses outside any aggregate, though the query is not grouped by it. */
export function ungroupedVariable(query: SelectQuery, outerKeys: readonly string[]): string | undefined {
  const keys = [...outerKeys, ...groupKeys(query)];
  const used = itemsOf(query).flatMap((item) => freeVariables(isAlias(item) ? item.expression : item));
  return used.find((name) => !keys.includes(name));
}

function impliedGroup(items: readonly Variable[]): Grouping[] {
  const names = items.flatMap((item) =>
    isAlias(item) && hasAggregate(item) ? freeVariables(item.expression) : [nameOf(item)],
  );
  return [...new Set(names)].map((name) => ({ expression: variable(name) }));
}

/** A key that is the name or the expression of a computed column takes both. */
function computedKey(key: Grouping, items: readonly Variable[]): Grouping {
  if (key.variable) return key;
  const column = items
    .filter(isAlias)
    .find(
      (item) => !hasAggregate(item) && [item.variable, item.expression].some((node) => isSame(node, key.expression)),
    );
  if (!column) return key;
  return isVariable(column.expression) ? { expression: column.expression } : column;
}

function sample(name: string): Expression {
  return { type: 'aggregate', aggregation: 'sample', expression: variable(name) };
}

function isSame(a: Expression, b: Expression): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
