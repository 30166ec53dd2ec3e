import { createMemo, For, Index, type JSX, Show } from 'solid-js';
import { type Row, sizeOf, type Table } from '../../nest/table.ts';
import { Icon } from '../controls/Icon.tsx';
import { Failure } from '../controls/Notice.tsx';
import { createJob } from '../state/task.ts';
import { useWords } from '../words/context.ts';
import { Cell } from './Cell.tsx';
import { type Block, isTall } from './layout.ts';
import { preview } from './parts.ts';
import { useGrid } from './scope.ts';
import './cells.css';

const NO_TABLE: Table = { rows: [] };

/** A row's own cells, those of its folded tables, and its nested tables. Without a row, all are missing. */
export function Cells(props: { block: Block; row: Row | undefined }): JSX.Element {
  const table = (index: number): Table => props.row?.tables[index] ?? NO_TABLE;
  return (
    <>
      <Index each={props.block.tracks.slice(0, props.block.schema.columns.length)}>
        {(track, index) => <Cell track={track()} term={props.row?.cells[index]} />}
      </Index>
      <Index each={props.block.children}>
        {(child, index) => (
          <Show when={!child().folded} fallback={<Cells block={child()} row={table(index).rows[0]} />}>
            <NestedTable block={child()} table={table(index)} />
          </Show>
        )}
      </Index>
    </>
  );
}

function NestedTable(props: { block: Block; table: Table }): JSX.Element {
  const grid = useGrid();
  const words = useWords();
  const reading = createJob();
  const size = (): number => sizeOf(props.table);
  const initial = createMemo(() => (grid.isClosed(props.block) && size() > 1 ? [] : preview(props.table)));
  const rows = createMemo(() => grid.nesting.opened(props.table) ?? initial());
  let footer: HTMLDivElement | undefined;

  function showMore(): void {
    if (reading.status() === 'pending') return;
    const [table, schema, shown] = [props.table, props.block.schema, rows()];
    reading.start(
      (signal) => grid.nesting.further(table, shown.length, signal),
      (further) => {
        grid.nesting.learn(further, schema);
        show(table, [...shown, ...further]);
      },
    );
  }

  function showFewer(): void {
    show(props.table);
    footer?.scrollIntoView({ block: 'nearest' });
  }

  /** The button that has the keyboard may go, and then hands it to the one that stays. */
  function show(table: Table, opened?: readonly Row[]): void {
    const hadFocus = footer?.matches(':focus-within');
    grid.nesting.setOpened(table, opened);
    if (hadFocus) queueMicrotask(() => footer?.querySelector('button')?.focus({ preventScroll: true }));
  }

  return (
    <td class="nested" style={{ 'grid-column': `span ${props.block.tracks.length}` }}>
      <Show when={rows().length || !size()}>
        <table aria-label={props.block.title}>
          <tbody>
            <For each={size() ? rows() : [undefined]}>
              {(row) => (
                <tr classList={{ tall: isTall(row) }}>
                  <Cells block={props.block} row={row} />
                </tr>
              )}
            </For>
          </tbody>
        </table>
      </Show>
      <Show when={initial().length < size()}>
        <div ref={footer} class="nested-footer">
          <Show when={rows().length < size()}>
            <button type="button" tabindex={-1} data-stop onClick={showMore}>
              <Show when={reading.status() !== 'pending'} fallback={<span class="spinner" />}>
                <Icon name={rows().length ? 'down' : 'right'} />
              </Show>
              {rows().length ? words.table.more(rows().length, size()) : words.table.count(size(), props.block.title)}
            </button>
          </Show>
          <Show when={rows().length > initial().length}>
            <button type="button" tabindex={-1} data-stop onClick={showFewer}>
              <Icon name="minus" />
              {words.table.fewer}
            </button>
          </Show>
        </div>
      </Show>
      <Show when={reading.status() === 'failed'}>
        <Failure error={reading.error()} />
      </Show>
    </td>
  );
}
