import { createVirtualizer } from '@tanstack/solid-virtual';
import {
  createEffect,
  createMemo,
  createSignal,
  For,
  type JSX,
  Match,
  on,
  onMount,
  Show,
  Switch,
  untrack,
} from 'solid-js';
import type { Suggestion } from '../../explore/suggestion.ts';
import { Icon } from '../controls/Icon.tsx';
import { measureWhenLaidOut } from '../controls/measuring.ts';
import { useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import { type Entry, isOption, namedBy, tickable, wordsOf } from './entries.ts';
import { createForesight } from './foresight.ts';
import type { Picker } from './picker.ts';
import './list.css';

export function optionId(listId: string, index: number): string {
  return `${listId}-${index}`;
}

/** The listbox of the search box, which keeps the keyboard while the list is used. */
export function List(props: { id: string; picker: Picker }): JSX.Element {
  const words = useWords();
  const [pointed, setPointed] = createSignal<number>();
  // The pointer stays where it was when the keys or a new list take over, and says nothing until it moves.
  createEffect(on([() => props.picker.listing(), () => props.picker.active()], () => setPointed(undefined)));
  createForesight(useWorkspace(), () => {
    const entry = props.picker.entries()[pointed() ?? props.picker.active()];
    return entry?.kind === 'suggestion' && props.picker.offer.status() === 'idle' ? entry.suggestion.step : undefined;
  });

  const [scroller, setScroller] = createSignal<HTMLElement | null>(null);
  const virtualizer = createVirtualizer<HTMLElement, HTMLElement>({
    get count() {
      return props.picker.entries().length;
    },
    getScrollElement: scroller,
    estimateSize: () => 30,
    measureElement: measureWhenLaidOut,
    overscan: 4,
    scrollPaddingStart: 32,
  });

  let element: HTMLDivElement | undefined;
  onMount(() => setScroller(element ?? null));
  /** Scrolling lays the page out at once, even where nothing is to move. */
  function rewind(): void {
    if (virtualizer.scrollOffset) element?.scrollTo({ top: 0 });
  }
  createEffect(on(() => props.picker.listing(), rewind));
  createEffect(
    on(
      () => props.picker.active(),
      (active) => (active > 1 ? virtualizer.scrollToIndex(active) : rewind()),
    ),
  );
  // Values go on loading while the user is near the end of a list of them alone.
  createEffect(() => {
    const entries = props.picker.entries();
    const [first, end] = [entries[0], entries.at(-1)];
    const isLong = first?.kind === 'heading' && first.shelf.section === 'values' && end?.kind === 'partial';
    const reached = virtualizer.getVirtualItems().at(-1)?.index ?? 0;
    if (isLong && end.shelf === first.shelf && reached >= entries.length - 1) untrack(props.picker.loadMore);
  });

  return (
    <div
      ref={element}
      id={props.id}
      class="list"
      classList={{ stale: props.picker.isDimmed() }}
      role="listbox"
      tabindex={-1}
      aria-label={words.suggestions.title}
      aria-busy={props.picker.offer.status() === 'pending'}
      hidden={props.picker.entries().length === 0}
      onPointerLeave={() => setPointed(undefined)}
      onMouseDown={(event) => event.target !== event.currentTarget && event.preventDefault()}
    >
      <div class="list-body" style={{ height: `${virtualizer.getTotalSize()}px` }}>
        <For each={virtualizer.getVirtualItems()}>
          {(item) => (
            <div
              ref={(line) => onMount(() => virtualizer.measureElement(line))}
              data-index={item.index}
              style={{ top: `${item.start}px` }}
              onPointerMove={() => setPointed(item.index)}
            >
              <Show when={props.picker.entries()[item.index]} keyed>
                {(entry) => <Line entry={entry} index={item.index} listId={props.id} picker={props.picker} />}
              </Show>
            </div>
          )}
        </For>
      </div>
    </div>
  );
}

function Line(props: { entry: Entry; index: number; listId: string; picker: Picker }): JSX.Element {
  const say = useWords().suggestions;
  const suggestion = (): Suggestion | undefined =>
    props.entry.kind === 'suggestion' ? props.entry.suggestion : undefined;
  const ticked = (): boolean | undefined => {
    const value = props.entry.kind === 'suggestion' ? tickable(props.entry.suggestion) : undefined;
    return value && props.picker.isTicked(value);
  };

  function onClick(event: MouseEvent): void {
    if ((event.target as Element).closest('.tick')) props.picker.tick(props.entry);
    else props.picker.pick(props.entry);
  }

  return (
    <Switch>
      <Match when={props.entry.kind === 'heading' && props.entry.shelf}>
        {(shelf) => (
          <div class="list-heading" aria-hidden="true">
            {say.sections[shelf().section]}
          </div>
        )}
      </Match>
      <Match when={props.entry.kind === 'partial'}>
        {/* biome-ignore lint/a11y/useFocusableInteractive: the search box keeps the keyboard */}
        <div class="list-note" role="option" aria-disabled="true">
          {say.partial}
        </div>
      </Match>
      <Match when={isOption(props.entry)}>
        {/* biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the search box does both */}
        <div
          id={optionId(props.listId, props.index)}
          class="option"
          role="option"
          aria-selected={props.index === props.picker.active()}
          aria-checked={ticked()}
          aria-disabled={props.picker.isOutdated()}
          aria-description={suggestion() && say.sections[suggestion()?.section ?? 'typed']}
          data-section={suggestion()?.section}
          data-line={suggestion()?.line}
          title={suggestion()?.line}
          style={{ '--depth': suggestion()?.depth ?? 0 }}
          onClick={onClick}
        >
          <Show when={ticked() !== undefined}>
            <span class="tick" title={say.tick}>
              <Icon name="check" />
            </span>
          </Show>
          <Show when={suggestion()}>{(shown) => <Offer suggestion={shown()} />}</Show>
          <Show when={props.entry.kind === 'all' && props.entry.shelf}>
            {(shelf) => <span class="option-all">{say.showAll(shelf().items.length, shelf().partial)}</span>}
          </Show>
        </div>
      </Match>
    </Switch>
  );
}

function Offer(props: { suggestion: Suggestion }): JSX.Element {
  const say = useWords().suggestions;
  const { explorer } = useWorkspace();
  // Beside a value, the focused things that it keeps are itself and those under it, which tells little.
  const figure = (): number | undefined =>
    tickable(props.suggestion) ? props.suggestion.subjects : (props.suggestion.subjects ?? props.suggestion.count);
  const pieces = createMemo(() => {
    const term = namedBy(props.suggestion);
    return wordsOf(props.suggestion.text, term && explorer()?.label(term));
  });
  return (
    <>
      <span class="option-text">
        <For each={pieces()}>{({ word, isFiller }) => (isFiller ? <span>{word}</span> : word)}</For>
      </span>
      <Show when={figure() !== undefined}>
        <span class="option-count" title={props.suggestion.estimate ? say.estimate : say.count}>
          {say.figure(figure() ?? 0, props.suggestion.estimate ?? false)}
        </span>
      </Show>
    </>
  );
}
