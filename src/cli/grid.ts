import stringWidth from 'string-width';
import { bold, dim } from './terminal.ts';

export interface Cell {
  readonly text: string;
  /** A number, set flush right. */
  readonly right?: boolean;
  /** A remark rather than data. */
  readonly faint?: boolean;
}

/** The header of the columns from `start` up to `end`, above those of a greater depth. */
export interface Span {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly depth: number;
}

/** A line of cells, one for each column. */
export type GridLine = readonly (Cell | undefined)[];

export interface Grid {
  readonly headers: readonly string[];
  readonly spans: readonly Span[];
  /** The lines of each outer row. */
  readonly blocks: readonly (readonly GridLine[])[];
}

const GAP = 3;
const NARROWEST = 10;
const graphemes = new Intl.Segmenter();

function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

/** The grid as lines of text. Wide cells wrap so that it fits in `room` columns, if it can. */
export function* drawGrid(grid: Grid, room: number): Generator<string> {
  const { headers, spans, blocks } = grid;
  const widths = fitted(grid, room);
  const rule = dim('─'.repeat(extent(widths)));
  const lines = blocks.flat();

  for (let depth = 0; spans.some((span) => span.depth === depth); depth++) {
    yield spanLine(
      spans.filter((span) => span.depth === depth),
      widths,
    );
  }
  const isNumeric = (column: number): boolean =>
    lines.some((line) => line[column]?.right) &&
    lines.every((line) => !line[column] || line[column].right || line[column].faint);
  const header = headers.map((text, column) => ({ text, right: isNumeric(column) }));
  yield* drawLine(header, widths).map(bold);
  yield rule;

  const ruled = blocks.some((block) => block.length > 1);
  for (const block of blocks) {
    for (const line of block) yield* drawLine(line, widths);
    if (ruled) yield rule;
  }
}

function extent(widths: readonly number[]): number {
  return widths.reduce((sum, width) => sum + width, GAP * Math.max(0, widths.length - 1));
}

function fitted({ headers, spans, blocks }: Grid, room: number): number[] {
  const lines = blocks.flat();
  const natural = headers.map((header, column) =>
    lines.reduce((width, line) => Math.max(width, widthOf(line[column]?.text ?? '')), widthOf(header)),
  );
  const capped = (cap: number): number[] => natural.map((width) => Math.min(width, cap));
  let cap = Math.min(room, Math.max(0, ...natural));
  while (cap > NARROWEST && extent(capped(cap)) > room) cap--;

  const widths = capped(cap);
  for (const { text, start, end } of spans) {
    widths[start] = (widths[start] ?? 0) + Math.max(0, widthOf(text) - extent(widths.slice(start, end)));
  }
  return widths;
}

/** `cities ──────`, over the columns of each span. */
function spanLine(spans: readonly Span[], widths: readonly number[]): string {
  let [line, position] = ['', 0];
  for (const { text, start, end } of spans) {
    const [from, to] = [start && extent(widths.slice(0, start)) + GAP, extent(widths.slice(0, end))];
    line += ' '.repeat(from - position) + bold(text) + dim(` ${'─'.repeat(to)}`.slice(0, to - from - widthOf(text)));
    position = to;
  }
  return line.trimEnd();
}

function drawLine(line: GridLine, widths: readonly number[]): string[] {
  const parts = widths.map((width, column) => wrapped(line[column]?.text ?? '', width));
  const height = Math.max(1, ...parts.map((part) => part.length));
  return Array.from({ length: height }, (_, index) => {
    const cells = widths.map((width, column) => {
      const text = parts[column]?.[index] ?? '';
      const padding = ' '.repeat(Math.max(0, width - widthOf(text)));
      return line[column]?.right ? padding + text : (line[column]?.faint ? dim(text) : text) + padding;
    });
    return cells.join(' '.repeat(GAP)).trimEnd();
  });
}

/** Breaks between words, and within a word that is too long for a line of its own. */
function wrapped(text: string, width: number): string[] {
  if (widthOf(text) <= width) return [text];
  const lines: string[] = [];
  let line = '';
  for (const word of text.split(/(?<= )/)) {
    const fits = widthOf(word.trimEnd()) <= width;
    for (const part of fits ? [word] : Array.from(graphemes.segment(word), ({ segment }) => segment)) {
      if (line && widthOf((line + part).trimEnd()) > width) {
        lines.push(line.trimEnd());
        line = '';
      }
      line += part;
    }
  }
  return [...lines, line.trimEnd()];
}
