import type { AnswerColumn } from '../../explore/answer.ts';
import type { ColumnName } from '../../language/grammar.ts';
import { isFolded, type Spread } from '../../nest/fold.ts';
import type { Row, Schema } from '../../nest/table.ts';
import { valueType } from '../../rdf/datatypes.ts';
import type { Term } from '../../rdf/term.ts';
import type { Answered } from '../state/answered.ts';
import { textOf } from './display.ts';
import { firstPage, partsOf, preview } from './parts.ts';

/** A column of the grid. */
export interface Track {
  readonly column: AnswerColumn & ColumnName;
  readonly numeric: boolean;
  /** In pixels: what it can shrink to, and what lets its values fit on a line. */
  readonly least: number;
  readonly ideal: number;
}

/** A table's place among the grid's columns. */
export interface Block {
  readonly schema: Schema;
  /** Its header, as a nested table. */
  readonly title: string;
  /** It has no rows of its own: its cells stand in its parent's row. */
  readonly folded: boolean;
  /** How many nested tables it lies in, itself included. */
  readonly depth: number;
  /** The position of its first track. */
  readonly start: number;
  /** Its own and those of all tables below it. */
  readonly tracks: readonly Track[];
  readonly children: readonly Block[];
}

export function layOut(schema: Schema, spread: Spread, trackOf: (name: string) => Track): Block {
  function place(table: Schema, folded: boolean, depth: number, start: number): Block {
    const tracks = table.columns.map(trackOf);
    const title = table.explicit ? table.name : (tracks[0]?.column.plural ?? table.name);
    const children = table.children.map((child) => {
      const childFolded = isFolded(child, spread);
      const block = place(child, childFolded, childFolded ? depth : depth + 1, start + tracks.length);
      tracks.push(...block.tracks);
      return block;
    });
    return { schema: table, title, folded, depth, start, tracks, children };
  }
  return place(schema, true, 0, 0);
}

export function nestedBlocks(block: Block): Block[] {
  return [...(block.folded ? [] : [block]), ...block.children.flatMap(nestedBlocks)];
}

const CHARACTER = 7.6;
const DIGIT = 8.6;
const CELL_PADDING = 30;
const HEADER_PADDING = 62;

/** Tracks are sized once, from the first rows, so that they line up and hold still whichever rows are on the page. */
export function measure(answered: Answered): (name: string) => Track {
  const { explorer, answer } = answered;
  const samples = new Map<string, Term[]>();
  function collect(rows: readonly Row[], schema: Schema): void {
    for (const { cells, tables } of rows) {
      schema.columns.forEach((name, index) => {
        const term = cells[index];
        if (term)
          samples
            .set(name, samples.get(name) ?? [])
            .get(name)
            ?.push(term);
      });
      schema.children.forEach((child, index) => {
        collect(preview(tables[index] ?? { rows: [] }), child);
      });
    }
  }
  for (const { schema, table } of partsOf(answer)) collect(firstPage(table), schema);

  return (name) => {
    const terms = samples.get(name) ?? [];
    const column = columnOf(answered, name, terms);
    const numeric = terms.filter((term) => valueType(term) === 'number').length > terms.length / 2;
    const lengths = terms.map((term) => textOf(explorer, term, column)?.length ?? 8).sort((a, b) => a - b);
    const header = name.length * CHARACTER + HEADER_PADDING;
    const width = (length = 0): number => length * (numeric ? DIGIT : CHARACTER) + CELL_PADDING;
    const longest = width(lengths.at(-1)) + (numeric ? DIGIT : 3 * CHARACTER);
    const usual = numeric ? longest : Math.min(width(lengths[Math.floor(lengths.length * 0.9)]), 200);
    const ideal = Math.round(Math.min(440, Math.max(numeric ? 100 : 150, header, longest)));
    const least = Math.round(Math.min(ideal, Math.max(Math.min(header, 190), usual, 110)));
    return { column, numeric, least, ideal };
  };
}

const YEAR = /^(1\d|20)\d\d$/;

/** The grammar knows which columns of a built query hold years. For a typed one, the values must tell. */
function columnOf({ explorer, answer, question }: Answered, name: string, terms: readonly Term[]): Track['column'] {
  const column = answer.columns.find((known) => known.name === name) ?? { name, plural: name };
  const years =
    'draft' in question && column.id !== undefined
      ? explorer.names(question.draft.query).get(column.id)?.years
      : terms.every(({ value }) => YEAR.test(value));
  return years ? { ...column, years } : column;
}

const ROW_PADDING = 9;
const LINE = 26;

/** A guess at a row's height in pixels, from the lines that its nested tables show at first. */
export function heightOf(row: Row): number {
  return linesOf(row) * LINE + ROW_PADDING;
}

export function isTall(row: Row | undefined): boolean {
  return row !== undefined && linesOf(row) > 1;
}

function linesOf({ tables }: Row): number {
  return Math.max(1, ...tables.map((table) => preview(table).reduce((sum, inner) => sum + linesOf(inner), 0)));
}
