import { type Solution, termKey } from '../rdf/term.ts';
import type { Row, Schema, Table } from './table.ts';

/** Algorithm 2 of Ferré (2021), less its folding. Each table keeps the order in which its rows first appear. */
export function nest(solutions: readonly Solution[], schema: Schema): Table {
  return { rows: rowsOf(solutions, schema) };
}

function rowsOf(solutions: readonly Solution[], { columns, children }: Schema): Row[] {
  return groupsOf(solutions, columns).map((group) => ({
    cells: columns.map((column) => group[0]?.[column]),
    tables: children.map((child) => nestedTable(rowsOf(group, child))),
  }));
}

function groupsOf(solutions: readonly Solution[], columns: readonly string[]): (readonly Solution[])[] {
  if (solutions.length === 1) return [solutions];
  const groups = new Map<string, Solution[]>();
  for (const solution of solutions) {
    const key = solutionKey(solution, columns);
    const group = groups.get(key);
    if (group) group.push(solution);
    else groups.set(key, [solution]);
  }
  return [...groups.values()];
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
  for (const { cells, tables } of rows) {
    const own = schema.columns.flatMap((column, index) => (cells[index] ? [[column, cells[index]]] : []));
    yield* product(Object.fromEntries(own), tables, schema.children);
  }
}

function* product(start: Solution, tables: readonly Table[], schemas: readonly Schema[]): Generator<Solution> {
  const [table, ...laterTables] = tables;
  const [schema, ...laterSchemas] = schemas;
  if (!table || !schema) return yield start;
  for (const part of table.rows.length ? unnest(table.rows, schema) : [{}]) {
    yield* product({ ...start, ...part }, laterTables, laterSchemas);
  }
}
