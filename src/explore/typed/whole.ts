import { grouperOf } from '../../nest/groups.ts';
import { dialectOf } from '../../plan/dialects.ts';
import { numberOf } from '../../rdf/datatypes.ts';
import type { Solution } from '../../rdf/term.ts';
import { type Results, type Source, SourceError } from '../../source/source.ts';
import { countText, pageText, volatileFunction } from '../../sparql/typed/paging.ts';
import type { SelectQuery } from '../../sparql/typed/parse.ts';
import { printSparql } from '../../sparql/typed/print.ts';
import type { AnswerOptions } from '../answer.ts';

export interface Fetched {
  readonly rows: readonly Solution[];
  readonly shortfall?: string;
}

/** A typed query's rows are all held in memory, and nobody waits at a screen for hundreds of pages. */
const MOST_ROWS = { browsing: 200_000, bulk: 5_000_000 };

/** All the rows of a typed query, in pages if the server cuts them; else the first rows, and why there are no more. */
export async function fetchWhole(source: Source, query: SelectQuery, options: AnswerOptions): Promise<Fetched> {
  const first = await source.select(printSparql(query), { signal: options.signal });
  if (!first.cut) return { rows: first.rows };
  const outcome = await paged(source, query, first, options).catch((error: unknown) => {
    if (error instanceof SourceError) return `asking for the rest failed. ${error.message.replace(/\.$/, '')}`;
    throw error;
  });
  if (typeof outcome !== 'string') return { rows: outcome };
  return {
    rows: first.rows,
    shortfall: `The source stopped after ${counted(first.rows.length)} rows, and ${outcome}.`,
  };
}

/** The rows, or the reason why pages cannot give them. */
async function paged(
  source: Source,
  original: SelectQuery,
  first: Results,
  { signal, bulk }: AnswerOptions,
): Promise<Solution[] | string> {
  const volatile = volatileFunction(original);
  if (volatile) return `the rest cannot be fetched, because ${volatile}() gives other values in each request`;
  const { stableBlanks, sortLimit } = dialectOf(source.traits.engine);
  const hasBlanks = (rows: readonly Solution[]): boolean =>
    !stableBlanks && rows.some((row) => Object.values(row).some((term) => term?.kind === 'blank'));
  const blanks = 'the rest cannot be fetched, because a blank node cannot be recognized from one request to the next';
  if (hasBlanks(first.rows)) return blanks;

  const query = { ...original, reduced: false };
  const count = async (distinct: boolean | undefined): Promise<number | undefined> => {
    const { rows } = await source.select(countText({ ...query, distinct }), { signal });
    return numberOf(Object.values(rows[0] ?? {})[0]);
  };
  const total = await count(query.distinct);
  if (total === undefined) return 'it would not say how many there are';
  const { offset = 0, limit = Number.POSITIVE_INFINITY } = query;
  const size = Math.min(limit, total - offset);
  if (size > MOST_ROWS[bulk ? 'bulk' : 'browsing'])
    return `all ${counted(size)} are too many to fetch: narrow the query`;

  const rows: Solution[] = [];
  const unstable = 'its pages do not fit together: its data, or the order of its rows, changed between requests';
  while (rows.length < size) {
    const page = { offset: offset + rows.length, limit: Math.min(Math.max(first.rows.length, 1), size - rows.length) };
    const results = await source.select(pageText(query, page, sortLimit !== undefined), { signal });
    if (!results.rows.length) return unstable;
    if (hasBlanks(results.rows)) return blanks;
    for (const row of results.rows) rows.push(row);
  }
  // If a row came more often than it should, another never came.
  const different = grouperOf(rows)(first.variables).firstRows.length;
  if (different === rows.length) return rows;
  return query.distinct || (size === total && different !== (await count(true))) ? unstable : rows;
}

function counted(count: number): string {
  return count.toLocaleString('en');
}
