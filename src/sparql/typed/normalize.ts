import type { AskQuery, Expression, Grouping, SelectQuery, Variable } from 'sparqljs';
import { misusedTable } from './misuse.ts';
import { variable } from './terms.ts';
import {
  aliasesOf,
  freeVariables,
  groupKeys,
  hasAggregate,
  inlined,
  inScope,
  isAggregate,
  isAlias,
  isGrouped,
  isSelect,
  isVariable,
  isWildcard,
  itemsOf,
  nameOf,
  namerFor,
  renamed,
  replaced,
  tableOf,
} from './tree.ts';

/** Reports what is wrong with a variable, or with a keyword. */
type Fail = (reason: string, token: string) => never;

/** Gives each SELECT in a query the standard form of what Virtuoso, and its author, would take it to mean. */
export function normalized<Query extends SelectQuery | AskQuery>(query: Query, fail: Fail): Query {
  const fresh = namerFor(query);
  /** A table aggregate reads the rows of its query: it may use the keys that they are grouped by. */
  const visit = <Node>(node: Node, outerKeys: readonly string[]): Node =>
    replaced(node, (found) => {
      if (!isSelect(found)) return undefined;
      const misused = misusedTable(found);
      if (misused) fail(`?${misused} is a nested table, so it can only be a column of the answer.`, `?${misused}`);
      const select = withGrouping(withoutClashes(found, fresh), outerKeys, fail);
      const keys = [...outerKeys, ...groupKeys(select)];
      const variables = select.variables.map((item) =>
        visit(item, 'expression' in item && tableOf(item.expression) ? keys : []),
      );
      return { ...select, variables, where: visit(select.where, []), having: visit(select.having, []) };
    });
  return visit(query, []);
}

/** In `SUM(?amount) AS ?amount`, the column keeps the name, and the pattern's variable takes another. */
function withoutClashes(select: SelectQuery, fresh: (stem: string) => string): SelectQuery {
  if (isWildcard(select)) return select;
  const bound = [...inScope(select.where ?? []), ...groupKeys(select)];
  const isIdle = (item: Variable): boolean =>
    isAlias(item) && isVariable(item.expression) && item.expression.value === nameOf(item);
  const items = itemsOf(select).map((item) => (isIdle(item) ? variable(nameOf(item)) : item));

  // The columns of a table aggregate are named as they are written, so they cannot follow a renaming.
  const renames = !items.some((item) => isAlias(item) && tableOf(item.expression));
  let query: SelectQuery = { ...select, variables: items };
  for (const [position, name] of items.map(nameOf).entries()) {
    if (!renames || isVariable(items[position]) || !bound.includes(name)) continue;
    const inner = fresh(name);
    const everywhere = <Node>(node: Node): Node => renamed(node, name, inner);
    const inAggregates = <Node>(node: Node): Node =>
      replaced(node, (found) => (isAggregate(found) ? everywhere(found) : undefined));
    query = {
      ...query,
      ...everywhere({ where: query.where, group: query.group, values: query.values }),
      ...inAggregates({ having: query.having, order: query.order }),
      variables: itemsOf(query).map((item, index) =>
        isAlias(item)
          ? { ...item, expression: (index <= position ? everywhere : inAggregates)(item.expression) }
          : item,
      ),
    };
  }
  return query;
}

/** With no GROUP BY, an aggregate is grouped by the other columns. GROUP BY and HAVING may name a column. */
function withGrouping(select: SelectQuery, outerKeys: readonly string[], fail: Fail): SelectQuery {
  if (!isGrouped(select)) return select;
  if (isWildcard(select)) return fail('a query that groups must list its columns, in place of "*".', '*');

  const aliases = aliasesOf(itemsOf(select), true);
  let items = itemsOf(select).map((item) =>
    isAlias(item) ? { ...item, expression: aliases.get(nameOf(item)) ?? item.expression } : item,
  );
  const implied = items.flatMap((item) =>
    hasAggregate(item) ? freeVariables(isAlias(item) && item.expression) : [nameOf(item)],
  );
  const given: Grouping[] = select.group ?? [...new Set(implied)].map((name) => ({ expression: variable(name) }));

  // A computed column that is also a key is computed once, in GROUP BY.
  const group = given.map((key): Grouping => {
    if (key.variable) return key;
    const isKey = (item: Variable): boolean =>
      isAlias(item) &&
      !hasAggregate(item) &&
      !isVariable(item.expression) &&
      [item.variable, item.expression].some((node) => JSON.stringify(node) === JSON.stringify(key.expression));
    const column = items.find(isKey);
    if (!column || !isAlias(column)) return { expression: inlined(key.expression, plain(aliases)) };
    items = items.map((item) => (item === column ? column.variable : item));
    aliases.delete(nameOf(column));
    return column;
  });

  const query = { ...select, variables: items, group: group.length ? group : undefined };
  const keys = [...outerKeys, ...groupKeys(query)];
  const stray = items
    .flatMap((item) => freeVariables(isAlias(item) ? item.expression : item))
    .find((name) => !keys.includes(name));
  if (stray) fail(`?${stray} must be in GROUP BY, or inside an aggregate such as SAMPLE(?${stray}).`, `?${stray}`);

  // The standard reads any other variable of HAVING or ORDER BY as a sample of its group; not every engine does.
  const sampled = (expression: Expression): Expression => {
    const others = freeVariables(expression).filter(
      (name) => !keys.includes(name) && !items.map(nameOf).includes(name),
    );
    const sample = (name: string): Expression => ({
      type: 'aggregate',
      aggregation: 'sample',
      expression: variable(name),
    });
    return inlined(expression, new Map(others.map((name) => [name, sample(name)])));
  };
  return {
    ...query,
    having: select.having?.map((condition) => sampled(inlined(condition, aliases))),
    order: select.order?.map((key) => ({ ...key, expression: sampled(key.expression) })),
  };
}

/** The aliases that only give a variable another name. */
function plain(aliases: ReadonlyMap<string, Expression>): ReadonlyMap<string, Expression> {
  return new Map([...aliases].filter(([, expression]) => isVariable(expression)));
}
