import { For, type JSX, Show } from 'solid-js';
import type { Origin } from '../../query/origin.ts';
import { graphsOf, nameOf } from '../sources/naming.ts';
import { useWords } from '../words/context.ts';
import { withoutSource } from './collection.ts';
import { Entry } from './Entry.tsx';
import type { Keeper } from './keeper.ts';

export function RecentSources(props: { keeper: Keeper; onOpen: (origin: Origin) => void }): JSX.Element {
  const words = useWords();
  function detailOf(origin: Origin): string {
    const places =
      origin.kind === 'files' ? origin.files.map(({ url }) => url ?? words.sources.local) : [words.sources.endpoint];
    const graphs = graphsOf(origin).length;
    return [...new Set(places), ...(graphs ? [words.graphs.count(graphs)] : [])].join(' · ');
  }
  return (
    <Show when={props.keeper.collection().sources.length}>
      <section>
        <h3>{words.sources.recent}</h3>
        <ul class="entries">
          <For each={props.keeper.collection().sources}>
            {(origin) => (
              <Entry
                name={nameOf(origin, words)}
                detail={detailOf(origin)}
                removal={words.sources.forget(nameOf(origin, words))}
                onOpen={() => props.onOpen(origin)}
                onRemove={() => props.keeper.change((collection) => withoutSource(collection, origin))}
              />
            )}
          </For>
        </ul>
      </section>
    </Show>
  );
}
