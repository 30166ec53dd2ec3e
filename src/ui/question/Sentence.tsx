import { batch, createMemo, Index, type JSX, Show } from 'solid-js';
import { type Phrase, sentenceText } from '../../language/grammar.ts';
import { isEmpty } from '../../query/columns.ts';
import { isEvaluated } from '../../query/evaluated.ts';
import type { Path } from '../../query/tree.ts';
import { isWithin } from '../../query/zipper.ts';
import { Icon } from '../controls/Icon.tsx';
import { rove } from '../controls/roving.ts';
import { same } from '../state/same.ts';
import { useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import { hasWords, type Run, runsAt, runsOf, textOf } from './runs.ts';
import './sentence.css';

export function Sentence(): JSX.Element {
  const { session, sentence, focused } = useWorkspace();
  const words = useWords();
  const lines = createMemo(() => sentence().map(({ indent, phrases }) => ({ indent, runs: runsOf(phrases) })));
  const focus = (): Path => session.draft().focus;
  const isBuilt = (): boolean => session.typed() === undefined;
  const isInFocus = ({ path, covers }: Run): boolean => isWithin(covers ?? path, focus());

  /** A second click on a thing's class or value focuses that clause alone, to delete or negate it. */
  function onClick({ path, covers }: Run): void {
    session.step({ kind: 'focus', path: covers && same(path, focus()) ? covers : path });
  }

  const marked = createMemo(() =>
    runsAt(
      lines().flatMap(({ runs }) => runs.filter(hasWords)),
      focus(),
    ),
  );
  const canDelete = (): boolean => isBuilt() && focus().length > 0 && !isEmpty(session.query());
  /** The button that deletes the focused part follows all that the line says of it, so as not to break a phrase. */
  const lastOfPart = createMemo(() => {
    const last = marked().at(-1);
    const runs = lines().find((line) => last && line.runs.includes(last))?.runs ?? [];
    return runs.findLast((run) => run === last || (hasWords(run) && isInFocus(run)));
  });
  const tabStop = (): Run | undefined => marked()[0] ?? lines()[0]?.runs[0];

  function onDelete({ path, covers }: Run): void {
    if (!isBuilt() || !path.length || isEmpty(session.query())) return;
    batch(() => {
      if (!same(covers, focus())) session.step({ kind: 'focus', path });
      session.step({ kind: 'delete' });
    });
  }

  return (
    <>
      <div
        class="sentence"
        role="toolbar"
        aria-label={words.question.sentence}
        onKeyDown={(event) => rove(event, 'button.phrase')}
      >
        <Index each={lines()}>
          {(line) => (
            <p style={{ '--indent': line().indent }}>
              <Index each={line().runs}>
                {(run) => (
                  <>
                    <Show when={hasWords(run())} fallback={<span class="mark">{textOf(run()).trimEnd()}</span>}>
                      <button
                        type="button"
                        class="phrase"
                        classList={{
                          within: isBuilt() && focus().length > 0 && isInFocus(run()),
                          waiting: !isBuilt() || !isEvaluated(session.draft(), run().path),
                        }}
                        aria-current={isBuilt() && marked().includes(run())}
                        tabindex={run() === tabStop() ? 0 : -1}
                        onClick={() => onClick(run())}
                        onKeyDown={({ key }) => (key === 'Delete' || key === 'Backspace') && onDelete(run())}
                      >
                        <Phrases phrases={run().phrases} />
                      </button>
                    </Show>
                    <Show when={canDelete() && run() === lastOfPart()}>
                      <button
                        type="button"
                        class="delete"
                        aria-label={words.question.delete}
                        title={words.question.delete}
                        onClick={() => session.step({ kind: 'delete' })}
                      >
                        <Icon name="trash" />
                      </button>
                    </Show>
                    {textOf(run()).endsWith(' ') ? ' ' : ''}
                  </>
                )}
              </Index>
            </p>
          )}
        </Index>
      </div>
      <p class="spoken" aria-live="polite" aria-atomic="true">
        {words.question.spoken(sentenceText(sentence()), focused()?.name ?? marked().map(textOf).join(' '))}
      </p>
    </>
  );
}

/** The space after the last phrase stays outside the button. */
function Phrases(props: { phrases: readonly Phrase[] }): JSX.Element {
  return (
    <Index each={props.phrases}>
      {(phrase, index) => (
        <span data-role={phrase().role}>
          {index < props.phrases.length - 1 ? phrase().text : phrase().text.trimEnd()}
        </span>
      )}
    </Index>
  );
}
