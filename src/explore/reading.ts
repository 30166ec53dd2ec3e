import { unnest } from '../nest/nest.ts';
import { withDistinctColumns } from '../nest/schema.ts';
import { type Row, sizeOf, type Table } from '../nest/table.ts';
import type { Solution, Term } from '../rdf/term.ts';
import { SourceError } from '../source/source.ts';
import type { Answer } from './answer.ts';

/** The most rows to ask for at once, and about the most to hold at once, nested ones included. */
const PAGE = 10_000;

/** The first `limit` rows of a table, as they come: their nested tables may have a `rest`. */
async function* pagesOf(table: Table, limit: number, signal?: AbortSignal): AsyncGenerator<readonly Row[]> {
  const end = Math.min(limit, sizeOf(table));
  let page = table.rows;
  for (let offset = 0; ; ) {
    yield page.slice(0, end - offset);
    offset += page.length;
    if (offset >= end || !table.rest) return;
    signal?.throwIfAborted();
    page = await table.rest.read(offset, Math.min(PAGE, end - offset), signal);
    if (!page.length) {
      throw new SourceError('malformed', `The source gave ${offset} of ${end} rows. Its data may have changed.`);
    }
  }
}

/** The first `limit` rows of a table, fetched if they are not at hand. Their nested tables may have a `rest`. */
export async function firstRows(table: Table, limit: number, signal?: AbortSignal): Promise<Row[]> {
  const pages: (readonly Row[])[] = [];
  for await (const page of pagesOf(table, limit, signal)) pages.push(page);
  return pages.flat();
}

/** The first `limit` outer rows in order, each made whole, in batches that are small enough to hold. */
export async function* readBatches(table: Table, limit: number, signal?: AbortSignal): AsyncGenerator<readonly Row[]> {
  for await (const page of pagesOf(table, limit, signal)) {
    let [start, weight] = [0, 0];
    for (const [index, row] of page.entries()) {
      weight += weightOf(row);
      if (weight < PAGE && index < page.length - 1) continue;
      signal?.throwIfAborted();
      yield await madeWhole(page.slice(start, index + 1), signal);
      [start, weight] = [index + 1, 0];
    }
  }
}

/** The flat rows, one at a time: there can be far more of them than of nested rows. */
export async function* flatRows(answer: Answer, signal?: AbortSignal): AsyncGenerator<Solution> {
  const schema = withDistinctColumns(answer.schema);
  for await (const batch of readBatches(answer.table, Number.POSITIVE_INFINITY, signal)) {
    for (const solution of unnest(batch, schema)) {
      signal?.throwIfAborted();
      yield solution;
    }
  }
}

/** The terms in the rows at hand, at any depth. */
export function* termsIn(rows: readonly Row[]): Generator<Term | undefined> {
  for (const { cells, tables } of rows) {
    yield* cells;
    for (const table of tables) yield* termsIn(table.rows);
  }
}

function weightOf(row: Row): number {
  let weight = 1;
  for (const table of row.tables) {
    weight += sizeOf(table) - table.rows.length;
    for (const inner of table.rows) weight += weightOf(inner);
  }
  return weight;
}

function isWhole(row: Row): boolean {
  return row.tables.every((table) => !table.rest && table.rows.every(isWhole));
}

async function madeWhole(rows: readonly Row[], signal?: AbortSignal): Promise<readonly Row[]> {
  if (rows.every(isWhole)) return rows;
  const whole = async (table: Table): Promise<Table> => ({
    rows: await madeWhole(await firstRows(table, Number.POSITIVE_INFINITY, signal), signal),
  });
  return Promise.all(rows.map(async ({ cells, tables }) => ({ cells, tables: await Promise.all(tables.map(whole)) })));
}
