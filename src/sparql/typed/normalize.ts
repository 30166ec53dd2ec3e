import type { AskQuery, SelectQuery, Variable } from 'sparqljs';
import { ungroupedVariable, withGrouping } from './grouping.ts';
import { misusedTable } from './misuse.ts';
import { variable } from './terms.ts';
import {
  groupKeys,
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
      const select = grouped(withoutClashes(found, fresh), outerKeys, fail);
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
  const bound = [...inScope(select.where ?? []), ...(select.group ?? []).map((key) => key.variable?.value)];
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

function grouped(select: SelectQuery, outerKeys: readonly string[], fail: Fail): SelectQuery {
  if (!isGrouped(select)) return select;
  if (isWildcard(select)) fail('a query that groups must list its columns, in place of "*".', '*');
  const query = withGrouping(select, outerKeys);
  const stray = ungroupedVariable(query, outerKeys);
  if (stray) fail(`?${stray} must be in GROUP BY, or inside an aggregate such as SAMPLE(?${stray}).`, `?${stray}`);
  return query;
}
