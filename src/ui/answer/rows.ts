import { type Accessor, batch, createSignal, onCleanup } from 'solid-js';
import { flatRows } from '../../explore/reading.ts';
import { type Spread, spreadOf } from '../../nest/fold.ts';
import { columnsIn, withDistinctColumns } from '../../nest/schema.ts';
import { type Row, type Schema, sizeOf, type Table } from '../../nest/table.ts';
import type { Solution } from '../../rdf/term.ts';
import type { Answered } from '../state/answered.ts';
import { createTask, type Task } from '../state/task.ts';
import { firstPage, PAGE, type Part, preview, readFrom, termsShown } from './parts.ts';

/** The outer rows of a grid, which come as they are scrolled to. A row that is here has its labels. */
export interface Rows {
  readonly schema: Schema;
  /** How many rows can be scrolled to. */
  readonly size: Accessor<number>;
  /** Whether `size` is that of the whole table. */
  readonly counted: Accessor<boolean>;
  readonly loading: Task<unknown>;
  at(index: number): Row | undefined;
  /** Says which rows are in view. */
  want(first: number, last: number): void;
}

/** Rows that can be read from any place. */
export function createPagedRows({ explorer }: Answered, { schema, table }: Part, nesting: Nesting): Rows {
  const [rows, setRows] = createSignal(new Map(firstPage(table).entries()), { equals: false });
  const [range, setRange] = createSignal({ first: 0, last: -1 });

  /** Reading starts at the first gap in the page of the first missing row, so that scrolling up reads whole pages. */
  function offset(): number | undefined {
    const gap = (from: number): number | undefined => {
      for (let index = from; index <= range().last; index++) if (!rows().has(index)) return index;
      return undefined;
    };
    const missing = gap(range().first);
    return missing === undefined ? undefined : gap(missing - (missing % PAGE));
  }

  const loading = createTask(offset, async (start, signal) => {
    if (start >= table.rows.length) await rested(signal);
    const page = await readFrom(table, start, PAGE - (start % PAGE), signal);
    await explorer.loadLabels(termsShown(page), signal);
    batch(() => {
      nesting.learn(page, schema);
      setRows((known) => page.reduce((map, row, index) => map.set(start + index, row), known));
    });
  });

  return {
    schema,
    loading,
    size: () => sizeOf(table),
    counted: () => true,
    at: (index) => rows().get(index),
    want: (first, last) => setRange({ first, last }),
  };
}

const SCROLL_REST = 50;

/** Waits a moment, so that pages which the scroll bar is dragged past are never asked for. */
async function rested(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, SCROLL_REST));
  signal.throwIfAborted();
}

/** The flat rows, which can only be read in order and are counted only by reading them all. */
export function createFlatRows({ explorer, answer }: Answered): Rows {
  const columns = columnsIn(withDistinctColumns(answer.schema));
  const [rows, setRows] = createSignal<readonly Row[]>([]);
  const [counted, setCounted] = createSignal(false);
  const [furthest, setFurthest] = createSignal(0);
  let reader: { solutions: AsyncIterator<Solution>; controller: AbortController } | undefined;

  function dropReader(): void {
    reader?.controller.abort();
    reader = undefined;
  }
  onCleanup(dropReader);

  /** A reader that failed or was cancelled cannot go on, so a new one passes over the rows that are here. */
  async function read(offset: number): Promise<Row[]> {
    let toSkip = reader ? 0 : offset;
    const controller = new AbortController();
    reader ??= { solutions: flatRows(answer, controller.signal), controller };
    const { solutions } = reader;
    const page: Row[] = [];
    while (page.length < 2 * PAGE) {
      const next = await solutions.next();
      if (next.done) break;
      if (toSkip-- <= 0) page.push({ cells: columns.map((column) => next.value[column]), tables: [] });
    }
    return page;
  }

  const offset = (): number | undefined =>
    !counted() && furthest() + PAGE > rows().length ? rows().length : undefined;
  const loading = createTask(offset, async (start, signal) => {
    signal.addEventListener('abort', dropReader);
    try {
      const page = await read(start);
      await explorer.loadLabels(termsShown(page), signal);
      signal.throwIfAborted();
      signal.removeEventListener('abort', dropReader);
      batch(() => {
        setRows((known) => [...known, ...page]);
        setCounted(page.length < 2 * PAGE);
      });
    } catch (error) {
      if (!signal.aborted) dropReader();
      throw error;
    }
  });

  return {
    schema: { name: '', columns, children: [] },
    loading,
    counted,
    size: () => rows().length,
    at: (index) => rows()[index],
    want: (_first, last) => setFurthest((known) => Math.max(known, last)),
  };
}

/** What is known of a part's nested tables. It outlives the rows on the page, which come and go with scrolling. */
export interface Nesting {
  readonly spread: Accessor<Spread>;
  learn(rows: readonly Row[], schema: Schema): void;
  /** The rows of a table that the user has opened or closed. */
  opened(table: Table): readonly Row[] | undefined;
  /** Without rows, the table goes back to how it began. */
  setOpened(table: Table, rows?: readonly Row[]): void;
  forgetOpened(): void;
  /** The rows that follow those shown, with their labels. */
  further(table: Table, shown: number, signal: AbortSignal): Promise<readonly Row[]>;
}

const MOST_AT_ONCE = 500;

export function createNesting({ explorer }: Answered, part: Part): Nesting {
  const [spread, setSpread] = createSignal(spreadOf(part.table.rows, part.schema), {
    equals: (a, b) => a.size === b.size,
  });
  const [opened, setOpened] = createSignal(new Map<Table, readonly Row[] | undefined>(), { equals: false });
  return {
    spread,
    learn: (rows, schema) => setSpread((known) => spreadOf(rows, schema, known)),
    opened: (table) => opened().get(table),
    setOpened: (table, rows) => setOpened((known) => known.set(table, rows)),
    forgetOpened: () => setOpened(new Map()),
    async further(table, shown, signal) {
      if (shown === 0 && table.rows.length) return preview(table);
      const wanted = Math.min(sizeOf(table) - shown, Math.max(PAGE / 2, Math.min(shown, MOST_AT_ONCE)));
      const rows = [...(await readFrom(table, shown, wanted, signal))];
      if (rows.length < wanted)
        rows.push(...(await readFrom(table, shown + rows.length, wanted - rows.length, signal)));
      await explorer.loadLabels(termsShown(rows), signal);
      return rows;
    },
  };
}
