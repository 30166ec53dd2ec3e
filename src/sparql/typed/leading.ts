import type { Expression, Pattern, SelectQuery } from 'sparqljs';
import { isValue, type Solution } from '../../rdf/term.ts';
import { namedNode, operation, variable } from './terms.ts';
import { aliasesOf, groupKeys, hasTables, inlined, inScope, itemsOf, nameOf } from './tree.ts';

/** The most keys to spell out in a query. */
const MOST_KEYS = 500;

/**
 * For a query with table aggregates and a small LIMIT: a query for the keys of the groups up to that limit, so that
 * the tables of all the other groups need not be fetched.
 */
export function leadingKeys(query: SelectQuery): SelectQuery | undefined {
  const { offset = 0, limit = Number.POSITIVE_INFINITY, distinct, values, where = [] } = query;
  const keys = groupKeys(query).filter((key) => inScope(where).includes(key));
  if (offset + limit > MOST_KEYS || !keys.length || distinct || values || hasTables(where)) return undefined;
  const aliases = aliasesOf(itemsOf(query), false);
  const order = [
    ...(query.order ?? []).map((key) => ({ ...key, expression: inlined(key.expression, aliases) })),
    ...keys.map((key) => ({ expression: variable(key) })),
  ];
  return { ...query, variables: keys.map(variable), order, offset: undefined, limit: offset + limit };
}

/** The query, over just the rows whose keys are among those found. A key that is not always an IRI narrows nothing. */
export function narrowedTo(query: SelectQuery, keys: SelectQuery, found: readonly Solution[]): SelectQuery {
  const filters = itemsOf(keys).flatMap((item): Pattern[] => {
    const terms = found.map((row) => row[nameOf(item)]);
    if (!terms.length || !terms.every((term) => isValue(term) && term.kind === 'iri')) return [];
    const iris: Expression = [...new Set(terms.map((term) => term?.value ?? ''))].map(namedNode);
    return [{ type: 'filter', expression: operation('in', variable(nameOf(item)), iris) }];
  });
  return { ...query, where: [...(query.where ?? []), ...filters] };
}
