import { For, Index, type JSX, Show } from 'solid-js';
import { Icon } from '../controls/Icon.tsx';
import { useWords } from '../words/context.ts';
import { type Block, nestedBlocks, type Track } from './layout.ts';
import { useGrid } from './scope.ts';
import './head.css';

/** The nested tables' headers, a row for each depth, outermost first. */
export function headerLevels(root: Block): Block[][] {
  const levels: Block[][] = [];
  for (const block of nestedBlocks(root)) levels[block.depth - 1] = [...(levels[block.depth - 1] ?? []), block];
  return levels;
}

export function Head(props: { root: Block }): JSX.Element {
  return (
    <thead classList={{ keyed: props.root.schema.columns.length > 0 }}>
      <Index each={headerLevels(props.root)}>
        {(blocks, level) => (
          <tr aria-rowindex={level + 1}>
            <For each={blocks()}>{(block) => <TableHeader block={block} />}</For>
          </tr>
        )}
      </Index>
      <tr aria-rowindex={headerLevels(props.root).length + 1}>
        <Index each={props.root.tracks}>{(track, index) => <ColumnHeader track={track()} first={index === 0} />}</Index>
      </tr>
    </thead>
  );
}

function TableHeader(props: { block: Block }): JSX.Element {
  const grid = useGrid();
  return (
    <th
      class="table-header"
      scope="colgroup"
      colspan={props.block.tracks.length}
      aria-colindex={props.block.start + 1}
      style={{
        'grid-column': `${props.block.start + 1} / span ${props.block.tracks.length}`,
        '--level': props.block.depth - 1,
      }}
    >
      <button
        type="button"
        tabindex={-1}
        data-stop
        aria-expanded={!grid.isClosed(props.block)}
        onClick={() => grid.toggle(props.block)}
      >
        <Icon name={grid.isClosed(props.block) ? 'right' : 'down'} />
        <span>{props.block.title}</span>
      </button>
    </th>
  );
}

const ARIA_SORT = { highest: 'descending', lowest: 'ascending' } as const;

function ColumnHeader(props: { track: Track; first: boolean }): JSX.Element {
  const grid = useGrid();
  const words = useWords();
  return (
    <th
      class="column-header"
      classList={{ numeric: props.track.numeric, focused: grid.isFocused(props.track.column) }}
      scope="col"
      aria-label={props.track.column.name}
      aria-sort={props.track.column.sort && ARIA_SORT[props.track.column.sort]}
    >
      <button
        type="button"
        class="column-name"
        tabindex={props.first ? 0 : -1}
        data-stop
        title={props.track.column.name}
        onClick={(event) => grid.focus(event.currentTarget, props.track.column)}
      >
        <span>{props.track.column.name}</span>
        <Show when={props.track.column.sort}>{(order) => <Icon name={order()} />}</Show>
      </button>
      <button
        type="button"
        class="column-menu"
        tabindex={-1}
        data-stop
        aria-haspopup="menu"
        aria-label={words.column.menu(props.track.column.name)}
        onClick={(event) => grid.offer(event.currentTarget, props.track.column)}
      >
        <Icon name="dots" />
      </button>
    </th>
  );
}
