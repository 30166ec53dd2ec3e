import sparqljs, { type SelectQuery } from 'sparqljs';
import { printSparql } from './print.ts';
import { variable } from './terms.ts';
import { find, groupKeys, isVariable, itemsOf, nameOf, namerFor, operatorOf } from './tree.ts';

/** A run of rows. */
export interface Page {
  readonly offset: number;
  readonly limit: number;
}

const VOLATILE = ['rand', 'now', 'uuid', 'struuid', 'bnode'];

/** The function, if any, that makes each run of the query give other rows. */
export function volatileFunction(query: SelectQuery): string | undefined {
  const [call] = find(query, (node) => VOLATILE.includes(operatorOf(node) ?? ''));
  return operatorOf(call)?.toUpperCase();
}

/** A SELECT of these columns over the query, which has the prologue and the graphs in its place. */
export function around(query: SelectQuery, variables: SelectQuery['variables']): SelectQuery {
  const { prefixes, base, from, ...inner } = query;
  const where: SelectQuery['where'] = [{ type: 'group', patterns: [{ ...inner, prefixes: {} }] }];
  return { type: 'query', queryType: 'SELECT', prefixes, base, from, variables, where };
}

/** Counts the rows that the query has before its OFFSET and LIMIT. The one row of its answer has one value. */
export function countText(query: SelectQuery): string {
  const expression = { type: 'aggregate', aggregation: 'count', expression: new sparqljs.Wildcard() } as const;
  const all = { ...query, order: undefined, offset: undefined, limit: undefined };
  return printSparql(around(all, [{ expression, variable: variable(namerFor(query)('rows')) }]));
}

/**
 * A page of the query's rows, in the query's own order with its ties broken by the columns. With `sortInside`, the
 * sort is in a subquery: Virtuoso refuses to sort for a page beyond its row limit, and keeps a subquery's order.
 */
export function pageText(query: SelectQuery, page: Page, sortInside: boolean): string {
  const columns = itemsOf(query).map(nameOf);
  const own = query.order ?? [];
  const sorted = own.flatMap(({ expression }) => (isVariable(expression) ? [expression.value] : []));
  // Keys come first: they settle the order even where SAMPLE or GROUP_CONCAT varies from one request to the next.
  const breakers = new Set([...groupKeys(query).filter((key) => columns.includes(key)), ...columns]);
  const order = [
    ...own,
    ...[...breakers].flatMap((name) => (sorted.includes(name) ? [] : [{ expression: variable(name) }])),
  ];
  const all = { ...query, order: order.length ? order : undefined, offset: undefined, limit: undefined };
  return printSparql({ ...(sortInside && columns.length ? around(all, columns.map(variable)) : all), ...page });
}
