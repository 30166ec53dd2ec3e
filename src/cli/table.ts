import type { Answer } from '../explore/answer.ts';
import type { Explorer } from '../explore/explorer.ts';
import { firstRows, termsIn } from '../explore/reading.ts';
import { isFolded, type Spread, spreadOf } from '../nest/fold.ts';
import { columnsIn } from '../nest/schema.ts';
import { type Row, type Schema, sizeOf, type Table } from '../nest/table.ts';
import { valueType } from '../rdf/datatypes.ts';
import type { Term } from '../rdf/term.ts';
import type { AnswerFlags } from './flags.ts';
import { type Cell, drawGrid, type Grid, type GridLine, type Span } from './grid.ts';
import { dim, harmless, print, roomOnScreen } from './terminal.ts';

/** How many rows to show where `--limit` does not say. */
const OUTER_ROWS = 100;
const NESTED_ROWS = 10;

type CellMaker = (term: Term | undefined, column: string) => Cell | undefined;

/** Prints the answer for people, and says how much of it that is. */
export async function printTable(explorer: Explorer, answer: Answer, flags: AnswerFlags): Promise<void> {
  if (answer.truth !== undefined) return print(answer.truth ? 'Yes.\n' : 'No.\n');
  for (const [index, part] of (await separateParts(answer)).entries()) {
    if (index) await print('\n');
    await printPart(explorer, part, flags);
  }
  if (answer.shortfall) await print(`${harmless(answer.shortfall)}\n`);
}

/** The tables of unconnected patterns go one under another: side by side, their rows would seem to pair up. */
async function separateParts(answer: Answer): Promise<Answer[]> {
  const { schema, table } = answer;
  const tables = schema.columns.length || sizeOf(table) !== 1 ? [] : ((await firstRows(table, 1))[0]?.tables ?? []);
  if (!tables.some((inner) => sizeOf(inner) > 1)) return [answer];
  return schema.children.map((child, index) => ({ ...answer, schema: child, table: tables[index] ?? { rows: [] } }));
}

async function printPart(explorer: Explorer, answer: Answer, { limit, iris }: AnswerFlags): Promise<void> {
  const { schema } = answer;
  const nestedRows = limit === undefined ? NESTED_ROWS : Number.POSITIVE_INFINITY;
  const table = await firstPart(answer.table, limit ?? OUTER_ROWS, nestedRows);
  if (!iris) await explorer.loadLabels(termsIn(table.rows));

  const columns = new Map(answer.columns.map((column) => [column.name, column]));
  const text = (term: Term, column: string): string => {
    if (iris) return term.kind === 'blank' ? `_:${term.value}` : term.value;
    return term.kind === 'literal' ? explorer.grammar.literal(term, columns.get(column)) : explorer.label(term);
  };
  const cell: CellMaker = (term, column) =>
    term && { text: harmless(text(term, column)), right: valueType(term) === 'number' };
  if (table.rows.length && columnsIn(schema).length) {
    const blocks = table.rows.map((row) => linesOf(row, schema, cell));
    const grid = { ...headersOf(answer, spreadOf(table.rows, schema)), blocks };
    for (const line of drawGrid(grid, roomOnScreen())) await print(`${line}\n`);
    await print('\n');
  }
  await print(`${dim(footer(table))}\n`);
}

/** The table with just the rows to show at hand. */
async function firstPart(table: Table, limit: number, nestedLimit: number): Promise<Table> {
  const part = async ({ cells, tables }: Row): Promise<Row> => ({
    cells,
    tables: await Promise.all(tables.map((inner) => firstPart(inner, nestedLimit, nestedLimit))),
  });
  const rows = await Promise.all((await firstRows(table, limit)).map(part));
  if (rows.length === sizeOf(table)) return { rows };
  const read = async (offset: number, count: number): Promise<Row[]> =>
    (await firstRows(table, offset + count)).slice(offset);
  return { rows, rest: { size: sizeOf(table), read } };
}

function counted(count: number): string {
  return count.toLocaleString('en');
}

function footer(table: Table): string {
  const size = sizeOf(table);
  if (!size) return 'No rows.';
  const all = `${counted(size)} ${size === 1 ? 'row' : 'rows'}`;
  const isCut = (row: Row): boolean => row.tables.some((inner) => inner.rest || inner.rows.some(isCut));
  const nestedCut = table.rows.some(isCut);
  if (!table.rest && !nestedCut) return `${all}.`;
  const shown = table.rest ? `The first ${counted(table.rows.length)} of ${all}` : all;
  const nested = nestedCut ? `, with at most ${NESTED_ROWS} in each nested table` : '';
  return `${shown}${nested}. For every row in full: --limit ${size}`;
}

/** A nested table is headed by its plural: over its columns or, where it has just one, in that column's place. */
function headersOf({ schema, columns }: Answer, spread: Spread): Pick<Grid, 'headers' | 'spans'> {
  const headers: string[] = [];
  const spans: Span[] = [];
  const visit = (table: Schema, depth: number): void => {
    headers.push(...table.columns.map(harmless));
    for (const child of table.children) {
      const plural = child.explicit ? undefined : columns.find((column) => column.name === child.name)?.plural;
      const text = harmless(plural ?? child.name);
      const [start, width] = [headers.length, columnsIn(child).length];
      if (isFolded(child, spread)) visit(child, depth);
      else if (width === 1) headers.push(text);
      else {
        spans.push({ text, start, end: start + width, depth });
        visit(child, depth + 1);
      }
    }
  };
  visit(schema, 0);
  return { headers, spans };
}

/** A row's own cells on its first line, and its nested tables side by side. */
function linesOf(row: Row, schema: Schema, cell: CellMaker): GridLine[] {
  const own = {
    width: schema.columns.length,
    lines: [schema.columns.map((column, index) => cell(row.cells[index], column))],
  };
  const nested = schema.children.map((child, index) => {
    const table = row.tables[index] ?? { rows: [] };
    const lines = table.rows.flatMap((inner) => linesOf(inner, child, cell));
    if (table.rest) lines.push([{ text: `… ${counted(sizeOf(table) - table.rows.length)} more`, faint: true }]);
    return { width: columnsIn(child).length, lines };
  });
  const parts = [own, ...nested];
  const height = Math.max(...parts.map((part) => part.lines.length));
  return Array.from({ length: height }, (_, line) =>
    parts.flatMap(({ width, lines }) => Array.from({ length: width }, (_, column) => lines[line]?.[column])),
  );
}
