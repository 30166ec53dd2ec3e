import { createEffect, createSignal, For, type JSX, on, onCleanup, Show, untrack } from 'solid-js';
import type { Explorer } from '../../explore/explorer.ts';
import { applyStep } from '../../query/apply.ts';
import type { Step } from '../../query/step.ts';
import { EMPTY_DRAFT } from '../../query/tree.ts';
import type { Iri } from '../../rdf/term.ts';
import { addressOf } from '../answer/display.ts';
import { Skeleton } from '../controls/Blank.tsx';
import { Button, CopyButton } from '../controls/Button.tsx';
import { Notice, TaskNotice } from '../controls/Notice.tsx';
import { createTask } from '../state/task.ts';
import { type Described, useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import { Facts } from './Facts.tsx';
import './description.css';

function following(property: Iri, isInverse: boolean): Step {
  return isInverse ? { kind: 'link', property, inverse: true } : { kind: 'link', property };
}

/** What the data says of a thing of the answer, and of the things that one goes on to from it. */
export default function DescriptionPanel(props: { described: Described; explorer: Explorer }): JSX.Element {
  const { session, describe } = useWorkspace();
  const words = useWords();
  const say = words.description;
  const start = untrack(() => props.described);
  const [visited, setVisited] = createSignal<readonly Iri[]>([]);
  const thing = (): Iri => visited().at(-1) ?? start.thing;
  const label = (): string => props.explorer.label(thing());
  /** Only the thing that was clicked stands in a column. */
  const column = (): Described['column'] => (visited().length ? undefined : start.column);
  const keeping = (): Step & { kind: 'keep' } => ({ kind: 'keep', condition: { kind: 'is', values: [thing()] } });
  const description = createTask(thing, (current, signal) => untrack(() => props.explorer).describe(current, signal));

  let heading: HTMLHeadingElement | undefined;
  let frame = 0;
  // It waits for a frame, because a panel whose code has just come is not yet on the page.
  createEffect(
    on(thing, () => {
      frame = requestAnimationFrame(() => {
        heading?.focus({ preventScroll: true });
        heading?.closest('section')?.scrollIntoView({ block: 'nearest' });
      });
    }),
  );
  onCleanup(() => cancelAnimationFrame(frame));

  function close(): void {
    start.anchor.focus({ preventScroll: true });
    describe(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    close();
  }

  function atColumn(step: Step): void {
    const id = column();
    if (id !== undefined) session.stepAt(id, step);
  }

  /** A new question, about the thing or about what a step leads to from it. */
  function ask(...steps: Step[]): void {
    session.open([keeping(), ...steps].reduce((draft, step) => applyStep(draft, step), EMPTY_DRAFT));
    describe(undefined);
  }

  return (
    <section
      class="description"
      aria-label={say.title}
      aria-busy={description.status() === 'pending'}
      onKeyDown={onKeyDown}
    >
      <header>
        <Show when={visited().length}>
          <Button
            label={say.back}
            icon="left"
            look="quiet"
            bare="always"
            onClick={() => setVisited(visited().slice(0, -1))}
          />
        </Show>
        <h3 ref={heading} tabindex={-1} dir="auto">
          {label()}
        </h3>
        <CopyButton label={words.cell.copyIri} icon="copy" look="quiet" bare="always" text={() => thing().value} />
        <Button label={words.close} icon="close" look="quiet" bare="always" onClick={close} />
        <p>
          <Show when={addressOf(thing())} fallback={thing().value}>
            {(url) => (
              <a href={url().href} target="_blank" rel="noreferrer" title={words.cell.visit(url().host)}>
                {thing().value}
              </a>
            )}
          </Show>
        </p>
      </header>
      <div class="description-actions">
        <Show when={column() !== undefined}>
          <Button label={say.only} icon="filter" onClick={() => atColumn(keeping())} />
          <Button label={say.except} icon="minus" onClick={() => atColumn({ ...keeping(), negated: true })} />
        </Show>
        <Button label={say.ask} title={say.askHelp(label())} icon="plus" onClick={() => ask()} />
      </div>
      <TaskNotice task={description} working={say.working} failed={say.failed} />
      <Show
        when={description.status() === 'idle' && description.value()}
        keyed
        fallback={<Show when={description.status() === 'pending'}>{<Skeleton />}</Show>}
      >
        {({ has, of, partial }) => (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else that takes the keyboard
          <div class="description-body" tabindex={0}>
            <Show when={partial}>
              <Notice tone="warning" text={say.partial} />
            </Show>
            <Show when={has.length + of.length === 0}>
              <p>{say.nothing}</p>
            </Show>
            <For each={[has, of]}>
              {(facts) => (
                <Show when={facts.length}>
                  <Show when={facts === of}>
                    <h4>{say.of(label())}</h4>
                  </Show>
                  <Facts
                    facts={facts}
                    explorer={props.explorer}
                    isPartial={partial}
                    onVisit={(next) => setVisited([...visited(), next])}
                    onList={(property) => ask(following(property, facts === of))}
                    onAdd={
                      column() === undefined ? undefined : (property) => atColumn(following(property, facts === of))
                    }
                  />
                </Show>
              )}
            </For>
          </div>
        )}
      </Show>
    </section>
  );
}
