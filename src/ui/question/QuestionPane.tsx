import { type Component, createEffect, createMemo, For, type JSX, lazy, on, Show } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { isEmpty } from '../../query/columns.ts';
import { EMPTY_DRAFT } from '../../query/tree.ts';
import { Button } from '../controls/Button.tsx';
import type { IconName } from '../controls/Icon.tsx';
import { LazyBoundary } from '../controls/LazyBoundary.tsx';
import { Failure } from '../controls/Notice.tsx';
import { createPasting, ImportNotices } from '../sparql/Imports.tsx';
import { useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import type { Words } from '../words/english.ts';
import { Sentence } from './Sentence.tsx';
import './question.css';

/** Another form of the query, shown beside the sentence. */
interface Aside {
  /** Its name in links, which must never change, and the key of its label. */
  readonly name: keyof Words['asides'];
  readonly icon: IconName;
  readonly component: Component;
}

const SPARQL: Aside = { name: 'sparql', icon: 'code', component: lazy(() => import('../sparql/SparqlAside.tsx')) };
const ASIDES: readonly Aside[] = [
  { name: 'diagram', icon: 'diagram', component: lazy(() => import('../diagram/DiagramAside.tsx')) },
  SPARQL,
];

/** The setting that names the aside. */
const BESIDE = 'beside';

export function QuestionPane(): JSX.Element {
  const { session } = useWorkspace();
  const words = useWords();
  const isTyped = (): boolean => session.typed() !== undefined;
  const aside = createMemo(() => (isTyped() ? SPARQL : ASIDES.find(({ name }) => name === session.setting(BESIDE)[0])));

  // A long sentence scrolls, and its focus must stay in view. Where it has all the room it needs, the page holds still.
  let main: HTMLDivElement | undefined;
  function revealFocus(): void {
    if (!main || main.scrollHeight <= main.clientHeight) return;
    main.querySelector('[aria-current="true"]')?.scrollIntoView({ block: 'nearest' });
  }
  createEffect(on(session.draft, () => requestAnimationFrame(revealFocus)));

  const pasting = createPasting(() => main?.closest('.builder'));

  return (
    <section class="pane question" aria-label={words.question.title}>
      <div ref={main} class="question-main">
        <div class="question-tools">
          <Button
            label={words.question.undo}
            icon="undo"
            look="quiet"
            bare="always"
            disabled={!session.canUndo()}
            onClick={session.undo}
          />
          <Button
            label={words.question.redo}
            icon="redo"
            look="quiet"
            bare="always"
            disabled={!session.canRedo()}
            onClick={session.redo}
          />
          <Button
            label={words.question.start}
            icon="plus"
            look="quiet"
            bare={aside() ? 'always' : 'narrow'}
            disabled={isEmpty(session.query()) && !isTyped()}
            onClick={() => session.open(EMPTY_DRAFT)}
          />
          <For each={ASIDES}>
            {(option) => (
              <Button
                label={words.asides[option.name]}
                icon={option.icon}
                look="quiet"
                bare={aside() ? 'always' : 'narrow'}
                disabled={isTyped()}
                aria-pressed={option === aside()}
                onClick={() => session.set(BESIDE, option === aside() ? [] : [option.name])}
              />
            )}
          </For>
        </div>
        <Sentence />
        <ImportNotices pasting={pasting} />
        <Show when={session.refusal()}>
          <Failure error={session.refusal()} onDismiss={session.dismissRefusal} />
        </Show>
      </div>
      <Show when={aside()}>
        {(shown) => (
          <div class="question-aside">
            <LazyBoundary>
              <Dynamic component={shown().component} />
            </LazyBoundary>
          </div>
        )}
      </Show>
    </section>
  );
}
