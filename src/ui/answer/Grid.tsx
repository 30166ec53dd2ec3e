import { createVirtualizer, defaultRangeExtractor, observeElementRect, type Range } from '@tanstack/solid-virtual';
import { createEffect, createMemo, createSignal, For, type JSX, onMount, Show, untrack } from 'solid-js';
import type { Row } from '../../nest/table.ts';
import { focusedColumn } from '../../query/columns.ts';
import { createMenu, type OpenMenu } from '../controls/Menu.tsx';
import { measureWhenLaidOut } from '../controls/measuring.ts';
import { Notice, TaskNotice } from '../controls/Notice.tsx';
import type { Answered } from '../state/answered.ts';
import { useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import { Cells } from './Cells.tsx';
import { Head, headerLevels } from './Head.tsx';
import { moveInGrid } from './keys.ts';
import { heightOf, isTall, layOut, measure } from './layout.ts';
import { cellMenu, columnMenu } from './menus.ts';
import type { Nesting, Rows } from './rows.ts';
import { GridContext, type GridScope } from './scope.ts';
import './grid.css';

/** The setting that lists the nested tables that are closed. */
const CLOSED = 'closed';

/** Browsers cap the height of an element, which leaves room for about this many rows of one line. */
const MOST_PIXELS = 14_000_000;
const MOST_ROWS = 400_000;
/** The pixels above and below the view that have their rows on the page. */
const OVERSCAN = 100;
const ONE_LINE: Row = { cells: [], tables: [] };

interface GridProps {
  answered: Answered;
  rows: Rows;
  nesting: Nesting;
}

/** One table of an answer, of which only the rows in view are on the page. It is made anew for each answer. */
export function Grid(props: GridProps): JSX.Element {
  const words = useWords();
  const menu = createMenu();
  const scope = untrack(() => createScope(props.answered, props.nesting, menu.open));
  const trackOf = createMemo(() => measure(props.answered));
  const root = createMemo(() => layOut(props.rows.schema, props.nesting.spread(), trackOf()));
  const headerRows = createMemo(() => headerLevels(root()).length + 1);
  const leastWidth = createMemo(() => root().tracks.reduce((sum, { least }) => sum + least, 0));
  const rowHeight = untrack(() => usualHeight(props.rows));
  const [scroller, setScroller] = createSignal<HTMLElement | null>(null);
  const [room, setRoom] = createSignal(Number.POSITIVE_INFINITY);
  const [isShifted, setShifted] = createSignal(false);
  const [held, setHeld] = createSignal<number>();

  const virtualizer = createVirtualizer<HTMLElement, HTMLElement>({
    get count() {
      return Math.min(props.rows.size(), MOST_ROWS);
    },
    /** The row that has the keyboard stays on the page, or the keyboard would be lost with it. */
    get rangeExtractor() {
      const kept = held() ?? [];
      return (range: Range) => [...new Set(defaultRangeExtractor(range).concat(kept))].sort((a, b) => a - b);
    },
    getScrollElement: scroller,
    observeElementRect: (list, report) =>
      observeElementRect(list, (rect) => {
        setRoom(rect.width);
        report(rect);
      }),
    estimateSize: () => rowHeight,
    measureElement: measureWhenLaidOut,
    overscan: Math.ceil(OVERSCAN / rowHeight),
    onChange: ({ range, options }) => {
      if (range) props.rows.want(Math.max(0, range.startIndex - 10), Math.min(options.count - 1, range.endIndex + 10));
    },
  });

  let element: HTMLDivElement | undefined;
  onMount(() => setScroller(element ?? null));
  createEffect(() => {
    if (!root().tracks.some(({ column }) => scope.isFocused(column))) return;
    requestAnimationFrame(() => revealFocusedColumn(element));
  });

  /** The row that is to get the keyboard, once it has loaded. */
  const [wanted, setWanted] = createSignal<number>();
  function jump(by: number): void {
    const index = Math.max(0, Math.min(virtualizer.options.count - 1, (held() ?? 0) + by));
    virtualizer.scrollToIndex(index, { align: by > 0 ? 'end' : 'start' });
    setWanted(index);
  }
  function land(tr: HTMLElement): void {
    setWanted(undefined);
    tr.querySelector<HTMLElement>('[data-stop]')?.focus();
  }

  return (
    <GridContext.Provider value={scope}>
      <div class="grid-frame" classList={{ single: props.rows.size() === 1 && headerRows() === 1 }}>
        <div
          ref={element}
          class="grid-scroller"
          classList={{ wide: leastWidth() > room(), shifted: isShifted() }}
          onScroll={(event) => setShifted(event.currentTarget.scrollLeft > 0)}
          style={{ '--levels': headerRows() - 1, 'scroll-padding-left': `${root().tracks[0]?.least ?? 0}px` }}
        >
          <table
            class="grid"
            // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a table whose cells take the keyboard
            role="grid"
            aria-label={root().title || words.answer.title}
            aria-rowcount={props.rows.counted() ? props.rows.size() + headerRows() : -1}
            style={{
              '--tracks': root()
                .tracks.map(({ least, ideal }) => `minmax(${least}px, ${ideal}px)`)
                .join(' '),
              'min-width': `${leastWidth()}px`,
            }}
            onKeyDown={(event) => moveInGrid(event, event.currentTarget, jump)}
          >
            <Head root={root()} />
            <tbody style={{ height: `${virtualizer.getTotalSize()}px` }}>
              <For each={virtualizer.getVirtualItems()}>
                {(item) => {
                  const row = createMemo(() => props.rows.at(item.index));
                  let tr: HTMLTableRowElement | undefined;
                  onMount(() => tr && virtualizer.measureElement(tr));
                  createEffect(() => tr && row() && wanted() === item.index && land(tr));
                  return (
                    <tr
                      ref={tr}
                      classList={{ tall: isTall(row()) }}
                      data-index={item.index}
                      aria-rowindex={item.index + headerRows() + 1}
                      aria-busy={!row()}
                      style={{ top: `${item.start}px`, height: row() ? undefined : `${rowHeight}px` }}
                      onFocusIn={() => setHeld(item.index)}
                    >
                      <Show when={row()} fallback={<td class="waiting" aria-label={words.table.loading} />}>
                        <Cells block={root()} row={row()} />
                      </Show>
                    </tr>
                  );
                }}
              </For>
            </tbody>
          </table>
        </div>
        <Show when={props.rows.size() > MOST_ROWS}>
          <Notice text={words.table.tooLong(MOST_ROWS)} />
        </Show>
        <TaskNotice task={props.rows.loading} working={words.table.loading} failed={words.table.failed} />
        <menu.Menu />
      </div>
    </GridContext.Provider>
  );
}

/** What a row is taken to measure until it has been on the page. */
function usualHeight(rows: Rows): number {
  const heights = Array.from({ length: 20 }, (_, index) => heightOf(rows.at(index) ?? ONE_LINE));
  const mean = heights.reduce((sum, height) => sum + height) / heights.length;
  return Math.round(Math.min(mean, MOST_PIXELS / Math.min(rows.size(), MOST_ROWS)));
}

/** Scrolls sideways only: on a phone, the page must stay where the user is. */
function revealFocusedColumn(scroller: HTMLElement | undefined): void {
  const header = scroller?.querySelector('.focused')?.getBoundingClientRect();
  if (!scroller || !header) return;
  const left = scroller.getBoundingClientRect().left;
  const keyWidth = Number.parseFloat(scroller.style.scrollPaddingLeft);
  scroller.scrollLeft += Math.min(
    header.left - left - keyWidth,
    Math.max(0, header.right - left - scroller.clientWidth),
  );
}

function createScope(answered: Answered, nesting: Nesting, open: OpenMenu): GridScope {
  const { session, answer, describe } = useWorkspace();
  const menuScope = { session, answered, words: useWords() };
  const focused = createMemo(() => focusedColumn(session.draft())?.id);
  // The columns of an earlier answer may be gone from the query, or be other columns by now.
  const isCurrent = (): boolean => answer.status() === 'idle';

  const offer: GridScope['offer'] = (anchor, column, term) => {
    if (!isCurrent()) return;
    if (term?.kind === 'iri') describe({ thing: term, column: column.id, anchor });
    else open(anchor, term ? cellMenu(menuScope, column, term) : columnMenu(menuScope, column));
  };

  return {
    explorer: answered.explorer,
    nesting,
    offer,
    isClosed: ({ schema }) => session.setting(CLOSED).includes(schema.name),
    toggle({ schema: { name } }) {
      const closed = session.setting(CLOSED);
      nesting.forgetOpened();
      session.set(CLOSED, closed.includes(name) ? closed.filter((other) => other !== name) : [...closed, name]);
    },
    isFocused: ({ id }) => id !== undefined && id === focused(),
    focus(anchor, column) {
      if (!column.path) offer(anchor, column);
      else if (isCurrent()) session.step({ kind: 'focus', path: column.path });
    },
  };
}
