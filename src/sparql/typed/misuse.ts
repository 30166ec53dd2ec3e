import type { Pattern, SelectQuery } from 'sparqljs';
import {
  find,
  freeVariables,
  hasTables,
  isAlias,
  isSelect,
  isVariable,
  itemsOf,
  nameOf,
  replaced,
  tableOf,
} from './tree.ts';

/** The name of a table that this SELECT uses as anything but a column, or makes where it cannot be fetched. */
export function misusedTable(select: SelectQuery): string | undefined {
  const { where, having, order } = select;
  const items = itemsOf(select);
  const made = items.filter(isAlias).flatMap((item) => (tableOf(item.expression) ? [nameOf(item)] : []));
  const expressions = items.filter(isAlias).map((item) => item.expression);
  const computed = freeVariables([expressions, having, order]).find((name) => made.includes(name));

  // Table aggregates may show the table of a subquery too.
  const uses = replaced([expressions, having, order], (node) =>
    isSelect(node) ? [itemsOf(node).filter(isAlias), node.having, node.order] : undefined,
  );
  const used = [...find(uses, isVariable), ...find(where, isVariable, isSelect)].map((found) => found.value);
  const isForeign = (node: unknown): boolean =>
    ['graph', 'service', 'minus', 'filter', 'bind'].includes((node as Pattern).type);
  const [foreign] = tablesFrom(find(where, isForeign, isSelect));
  return computed ?? foreign ?? tablesFrom(where).find((name) => used.includes(name));
}

/** The tables that the subqueries of these patterns give out. */
function tablesFrom(patterns: unknown): string[] {
  return find(patterns, isSelect)
    .filter(hasTables)
    .flatMap((subquery) => {
      const passed = tablesFrom(subquery.where);
      return itemsOf(subquery)
        .filter((item) => (isAlias(item) ? tableOf(item.expression) : passed.includes(item.value)))
        .map(nameOf);
    });
}
