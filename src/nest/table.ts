import type { Term } from '../rdf/term.ts';

/**
 * The shape of a table: its own columns, then its nested tables. Algorithm 1 gives each table one column,
 * but none to the outer table of an unconnected query; a table aggregate may give several.
 */
export interface Schema {
  /** The key of this table in its parent's rows. Algorithm 1 takes the name of its column. */
  readonly name: string;
  readonly columns: readonly string[];
  readonly children: readonly Schema[];
  /** Never folded into its parent, because the query asked for a table. */
  readonly explicit?: true;
}

export interface Row {
  /** One for each of the schema's columns. */
  readonly cells: readonly (Term | undefined)[];
  /** One for each of the schema's children. */
  readonly tables: readonly Table[];
}

export interface Table {
  /** Its first rows: all of them, unless there is a `rest`. */
  readonly rows: readonly Row[];
  readonly rest?: Rest;
}

/** The way to the rows of a table that are not at hand. */
export interface Rest {
  /** The true number of rows, those at hand included. */
  readonly size: number;
  /** From 1 to `limit` rows that start at `offset`, which is less than `size`. The order never changes. */
  read(offset: number, limit: number, signal?: AbortSignal): Promise<readonly Row[]>;
}

export function sizeOf(table: Table): number {
  return table.rest?.size ?? table.rows.length;
}
