import { createMemo, Index, type JSX, Show } from 'solid-js';
import { type Phrase, sentenceText } from '../../language/grammar.ts';
import { isEmpty } from '../../query/columns.ts';
import { isEvaluated } from '../../query/evaluated.ts';
import type { Path } from '../../query/tree.ts';
import { isWithin } from '../../query/zipper.ts';
import { Icon } from '../controls/Icon.tsx';
import { same } from '../state/same.ts';
import { useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import './sentence.css';

/** Phrases in a row that speak of the same node. They make one button. */
interface Run extends Pick<Phrase, 'path' | 'covers'> {
  readonly phrases: Phrase[];
}

function runsOf(phrases: readonly Phrase[]): Run[] {
  const runs: Run[] = [];
  for (const phrase of phrases) {
    const last = runs.at(-1);
    if (last && same(last.path, phrase.path) && same(last.covers, phrase.covers)) last.phrases.push(phrase);
    else runs.push({ path: phrase.path, covers: phrase.covers, phrases: [phrase] });
  }
  return runs;
}

const textOf = (run: Run): string => run.phrases.map(({ text }) => text).join('');
const hasWords = (run: Run): boolean => /[^\s,.;:()]/.test(textOf(run));

export function Sentence(): JSX.Element {
  const { session, sentence, focusName } = useWorkspace();
  const words = useWords();
  const lines = createMemo(() => sentence().map(({ indent, phrases }) => ({ indent, runs: runsOf(phrases) })));
  const focus = (): Path => session.draft().focus;
  const isBuilt = (): boolean => session.typed() === undefined;
  const isInFocus = ({ path, covers }: Run): boolean => isWithin(covers ?? path, focus());

  /** A second click on a thing's class or value focuses that clause alone, to delete or negate it. */
  function onClick({ path, covers }: Run): void {
    session.step({ kind: 'focus', path: covers && same(path, focus()) ? covers : path });
  }

  /** The runs that stand for the focus: its own or, where it has no words of its own, those of its parts. */
  const marked = createMemo(() => {
    const runs = lines()
      .flatMap((line) => line.runs)
      .filter(hasWords);
    const own = runs.filter(({ path, covers }) => same(path, focus()) || same(covers, focus()));
    if (own.length) return own;
    const parts = runs.filter(isInFocus);
    return parts.length ? parts : runs.filter(({ path }) => same(path, focus().slice(0, -1)));
  });
  const canDelete = (): boolean => isBuilt() && focus().length > 0 && !isEmpty(session.query());
  const tabStop = (): Run | undefined => marked()[0] ?? lines()[0]?.runs[0];

  function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const buttons = [...event.currentTarget.querySelectorAll<HTMLElement>('button.phrase')];
    const at = buttons.indexOf(event.target as HTMLElement);
    const [back, on] = [Math.max(at - 1, 0), Math.min(at + 1, buttons.length - 1)];
    const to = { ArrowLeft: back, ArrowUp: back, ArrowRight: on, ArrowDown: on, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    buttons.at(to)?.focus();
  }

  return (
    <>
      <div class="sentence" role="toolbar" aria-label={words.question.sentence} onKeyDown={onKeyDown}>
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
                      >
                        <Phrases phrases={run().phrases} />
                      </button>
                    </Show>
                    <Show when={canDelete() && run() === marked().at(-1)}>
                      <button
                        type="button"
                        class="delete"
                        aria-label={words.question.delete}
                        title={words.question.delete}
                        onClick={() => session.step({ kind: 'delete' })}
                      >
                        <Icon name="close" />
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
        {words.question.spoken(sentenceText(sentence()), focusName() ?? marked().map(textOf).join(' '))}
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
