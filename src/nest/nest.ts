import { type Solution, type Term, termKey } from '../rdf/term.ts';
import { type Grouper, grouperOf } from './groups.ts';
import { columnsIn } from './schema.ts';
import type { Row, Schema, Table } from './table.ts';

const NO_TABLES: readonly Table[] = [];

/** Algorithm 2 of Ferré (2021), less its folding. Each table keeps the order in which its rows first appear. */
export function nest(solutions: readonly Solution[], schema: Schema, groupBy: Grouper = grouperOf(solutions)): Table {
  /** The rows of a table under each row of its parent, which is a group by `keys`. */
  const rowsUnder = (keys: readonly string[], { columns, children }: Schema): Row[][] => {
    const parents = groupBy(keys);
    const ownKeys = [...keys, ...columns];
    const nested = children.map((child) => rowsUnder(ownKeys, child));
    const tables = new Array<Row[]>(parents.firstRows.length);
    groupBy(ownKeys).firstRows.forEach((first, group) => {
      const row = {
        cells: columns.map((column) => solutions[first]?.[column]),
        tables: nested.length ? nested.map((rows) => nestedTable(rows[group] ?? [])) : NO_TABLES,
      };
      const parent = parents.groupOf[first] ?? 0;
      // Most nested tables have one row, and an array that starts empty reserves room for many.
      if (tables[parent]) tables[parent].push(row);
      else tables[parent] = [row];
    });
    return tables;
  };
  return { rows: rowsUnder([], schema)[0] ?? [] };
}

/** Equal for solutions that agree on these columns, and for no others. */
export function solutionKey(solution: Solution, columns: readonly string[]): string {
  const [only] = columns;
  if (only !== undefined && columns.length === 1) return termKey(solution[only]);
  return JSON.stringify(columns.map((column) => termKey(solution[column])));
}

/** A nested table whose only row holds nothing is empty: both unnest to missing values. */
export function nestedTable(rows: readonly Row[]): Table {
  return { rows: rows.length === 1 && rows.every(isBlank) ? [] : rows };
}

function isBlank({ cells, tables }: Row): boolean {
  return cells.every((cell) => cell === undefined) && tables.every((table) => table.rows.length === 0);
}

/** The flat rows that the rows at hand stand for. An empty nested table leaves its columns missing. */
export function* unnest(rows: readonly Row[], schema: Schema): Generator<Solution> {
  const columns = columnsIn(schema);
  for (const cells of flatCells(rows, schema)) {
    yield Object.fromEntries(columns.flatMap((column, index) => (cells[index] ? [[column, cells[index]]] : [])));
  }
}

type Cells = readonly (Term | undefined)[];

/** The same flat rows, each with a cell for each of `columnsIn(schema)`. */
export function* flatCells(rows: readonly Row[], schema: Schema): Generator<Cells> {
  for (const { cells, tables } of rows) yield* product(cells, tables, schema.children, 0);
}

function* product(start: Cells, tables: readonly Table[], schemas: readonly Schema[], index: number): Generator<Cells> {
  const [table, schema] = [tables[index], schemas[index]];
  if (!table || !schema) return yield start;
  const parts = table.rows.length ? flatCells(table.rows, schema) : [columnsIn(schema).map(() => undefined)];
  for (const part of parts) yield* product([...start, ...part], tables, schemas, index + 1);
}
