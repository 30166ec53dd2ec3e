import type { Answer } from '../../explore/answer.ts';
import { type Row, type Schema, sizeOf, type Table } from '../../nest/table.ts';
import type { Term } from '../../rdf/term.ts';

/** How many outer rows are fetched and labelled at a time. */
export const PAGE = 100;

/** How many rows a long nested table shows at first. */
const PREVIEW = 5;

/** A table that scrolls on its own. */
export interface Part {
  readonly schema: Schema;
  readonly table: Table;
}

/**
 * An answer is one part, unless its outer table only holds unconnected tables. Then each of those is a part,
 * except that the ones with a single row make one row together.
 */
export function partsOf({ schema, table }: Pick<Answer, 'schema' | 'table'>): Part[] {
  const [row] = table.rows;
  if (schema.columns.length || !row || sizeOf(table) > 1) return [{ schema, table }];
  const parts = schema.children.map((child, index) => ({ schema: child, table: row.tables[index] ?? { rows: [] } }));
  const long = parts.filter((part) => sizeOf(part.table) > 1);
  const short = parts.filter((part) => !long.includes(part));
  if (!short.length) return long;
  const together: Part = {
    schema: { ...schema, children: short.map((part) => part.schema) },
    table: { rows: [{ cells: [], tables: short.map((part) => part.table) }] },
  };
  return [together, ...long];
}

export function firstPage(table: Table): readonly Row[] {
  return table.rows.slice(0, PAGE);
}

/** The rows that a nested table shows at first. A button to show just one more would take as much room as the row. */
export function preview(table: Table): readonly Row[] {
  return sizeOf(table) <= PREVIEW + 1 ? table.rows : table.rows.slice(0, PREVIEW);
}

/** The terms that these rows show before any nested table is opened further. */
export function* termsShown(rows: readonly Row[]): Generator<Term | undefined> {
  for (const { cells, tables } of rows) {
    yield* cells;
    for (const table of tables) yield* termsShown(preview(table));
  }
}

/** Some rows from `offset` on, at least one: from those at hand, else from the source. */
export async function readFrom(
  table: Table,
  offset: number,
  limit: number,
  signal: AbortSignal,
): Promise<readonly Row[]> {
  if (offset < table.rows.length || !table.rest) return table.rows.slice(offset, offset + limit);
  return table.rest.read(offset, Math.min(limit, table.rest.size - offset), signal);
}
