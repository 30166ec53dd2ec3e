import { createMemo, createSignal, For, type JSX, Show, untrack } from 'solid-js';
import { Button } from '../controls/Button.tsx';
import { TaskNotice } from '../controls/Notice.tsx';
import { createTask } from '../state/task.ts';
import { useWords } from '../words/context.ts';
import type { Connection } from './connection.ts';
import { graphsOf } from './naming.ts';

const MOST_LISTED = 200;

/** The named graphs of the open source, to narrow it to some. They are listed when asked for, which can be slow. */
export function Graphs(props: { connection: Connection }): JSX.Element {
  const say = useWords().graphs;
  const [isOpen, setOpen] = createSignal(false);
  const [filter, setFilter] = createSignal('');
  const linked = untrack(() => graphsOf(props.connection.origin()));
  const [chosen, setChosen] = createSignal(linked);
  const listing = createTask(
    () => (isOpen() ? props.connection.explorer() : undefined),
    (explorer, signal) => explorer.source.graphs({ signal }),
  );
  const all = createMemo(() => [...new Set([...linked, ...(listing.value() ?? [])])]);
  const matches = createMemo(() => all().filter((graph) => graph.toLowerCase().includes(filter().toLowerCase())));

  function toggle(graph: string, isChosen: boolean): void {
    setChosen((graphs) => (isChosen ? [...graphs, graph] : graphs.filter((other) => other !== graph)));
  }

  return (
    <details class="graphs" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{say.title(linked.length)}</summary>
      <TaskNotice task={listing} working={say.working} failed={say.failed} />
      <Show when={all().length} fallback={<Show when={listing.value()}>{<p>{say.none}</p>}</Show>}>
        <p>{say.help}</p>
        <Show when={all().length > 10}>
          <input
            type="search"
            aria-label={say.filter}
            placeholder={say.filter}
            onInput={(event) => setFilter(event.currentTarget.value)}
          />
        </Show>
        <ul>
          <For each={matches().slice(0, MOST_LISTED)}>
            {(graph) => (
              <li>
                <label>
                  <input
                    type="checkbox"
                    checked={chosen().includes(graph)}
                    onChange={(event) => toggle(graph, event.currentTarget.checked)}
                  />
                  {graph}
                </label>
              </li>
            )}
          </For>
        </ul>
        <Show when={matches().length > MOST_LISTED}>
          <p>{say.more(matches().length - MOST_LISTED)}</p>
        </Show>
        <Button label={say.apply(chosen().length)} onClick={() => props.connection.setGraphs(chosen())} />
      </Show>
    </details>
  );
}
