import { createSignal, type JSX, Show } from 'solid-js';
import { valueType } from '../../rdf/datatypes.ts';
import type { Term } from '../../rdf/term.ts';
import { useWords } from '../words/context.ts';
import { addressOf, textOf, thumbnailOf } from './display.ts';
import type { Track } from './layout.ts';
import { useGrid } from './scope.ts';

export function Cell(props: { track: Track; term: Term | undefined }): JSX.Element {
  const grid = useGrid();
  const words = useWords();

  /** A plain click opens the menu or the description, even on a link. With a modifier key, a link behaves as any other. */
  function offer(event: (MouseEvent | KeyboardEvent) & { currentTarget: HTMLElement }): void {
    if (!props.term || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    grid.offer(event.currentTarget, props.track.column, props.term);
  }

  return (
    <td
      class="cell"
      classList={{ numeric: props.track.numeric, missing: !props.term }}
      tabindex={-1}
      data-stop
      onClick={offer}
      onKeyDown={(event) => (event.key === 'Enter' || event.key === ' ') && offer(event)}
    >
      <Show when={props.term} keyed fallback={<span class="value" role="img" aria-label={words.cell.missing} />}>
        {(term) => <Value term={term} track={props.track} />}
      </Show>
    </td>
  );
}

function Value(props: { term: Term; track: Track }): JSX.Element {
  const grid = useGrid();
  const words = useWords();
  const [broken, setBroken] = createSignal(false);
  const text = (): string | undefined => textOf(grid.explorer, props.term, props.track.column);
  const language = (): string | undefined => (props.term.kind === 'literal' ? props.term.language : undefined);

  return (
    <span class="value" data-type={valueType(props.term)} dir="auto">
      <Show
        when={addressOf(props.term)}
        fallback={
          <>
            {text() ?? <i>{words.cell.unnamed}</i>}
            <Show when={language()}>{(tag) => <small> {tag()}</small>}</Show>
          </>
        }
      >
        {(url) => (
          <a href={url().href} target="_blank" rel="noreferrer" tabindex={-1}>
            <Show when={!broken() && thumbnailOf(props.term)} fallback={text()}>
              {(source) => (
                <img
                  loading="lazy"
                  referrerpolicy="no-referrer"
                  src={source()}
                  alt={text()}
                  onError={() => setBroken(true)}
                />
              )}
            </Show>
          </a>
        )}
      </Show>
    </span>
  );
}
