import { For, Index, type JSX, Show } from 'solid-js';
import type { Culprit } from '../../explore/diagnosis.ts';
import type { Line, Phrase } from '../../language/grammar.ts';
import { applyStep } from '../../query/apply.ts';
import type { Step } from '../../query/step.ts';
import type { Path } from '../../query/tree.ts';
import { isWithin } from '../../query/zipper.ts';
import { Blank } from '../controls/Blank.tsx';
import { Button } from '../controls/Button.tsx';
import { TaskNotice } from '../controls/Notice.tsx';
import type { Answered } from '../state/answered.ts';
import { createTask } from '../state/task.ts';
import { useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import './empty.css';

/** Stands in for an answer with no rows, and names the parts of the sentence that leave it so. */
export function Empty(props: { answered: Answered }): JSX.Element {
  const { session, answer } = useWorkspace();
  const say = useWords().answer;
  const diagnosis = createTask(
    () => (answer.status() === 'idle' ? props.answered : undefined),
    async ({ explorer, question }, signal) => ('draft' in question ? explorer.diagnose(question.draft, signal) : []),
  );
  const culprits = (): readonly Culprit[] => diagnosis.value() ?? [];
  return (
    <>
      <Blank icon="search" title={say.empty} text={culprits().length ? say.blame(culprits().length) : say.emptyHelp}>
        <ul class="culprits" aria-live="polite">
          <For each={culprits()}>{(culprit) => <Relaxing culprit={culprit} />}</For>
        </ul>
        <Show when={session.canUndo()}>
          <Button label={say.undo} icon="undo" look={culprits().length ? 'quiet' : undefined} onClick={session.undo} />
        </Show>
      </Blank>
      <TaskNotice task={diagnosis} working={say.diagnosing} failed={say.undiagnosed} />
    </>
  );
}

function Relaxing(props: { culprit: Culprit }): JSX.Element {
  const { session, sentence } = useWorkspace();
  const say = useWords().answer;
  const isGuilty = ({ path, covers }: Phrase): boolean => isWithin(covers ?? path, props.culprit.path);
  const lines = (): Line[] => sentence().filter(({ phrases }) => phrases.some(isGuilty));

  /** The focus does not follow the remedy into a pattern if that would leave later stages waiting. */
  function relax(path: Path, remedy: Step): void {
    const { query, focus } = session.draft();
    const relaxed = applyStep({ query, focus: path }, remedy);
    const wasInStages = query.stages.length > 0 && (focus[0] ?? Infinity) >= query.patterns.length;
    session.amend({ draft: wasInStages ? { ...relaxed, focus: [] } : relaxed });
  }

  return (
    <li>
      <p>
        <Index each={lines().flatMap(({ phrases }) => [...phrases, undefined])}>
          {(phrase) => (
            <Show when={phrase()} fallback=" ">
              {(said) => (isGuilty(said()) ? <mark>{said().text}</mark> : said().text)}
            </Show>
          )}
        </Index>
      </p>
      <For each={props.culprit.remedies}>
        {(remedy) => (
          <Button
            label={remedy.kind === 'optional' ? say.makeOptional : say.remove}
            onClick={() => relax(props.culprit.path, remedy)}
          />
        )}
      </For>
    </li>
  );
}
