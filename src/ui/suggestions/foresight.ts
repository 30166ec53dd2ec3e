import { type Accessor, createEffect, createMemo, on, onCleanup } from 'solid-js';
import type { Explorer } from '../../explore/explorer.ts';
import { applyStep } from '../../query/apply.ts';
import type { Step } from '../../query/step.ts';
import type { Draft } from '../../query/tree.ts';
import { same } from '../state/same.ts';
import { createJob } from '../state/task.ts';
import type { Workspace } from '../state/workspace.ts';

/** Milliseconds on one suggestion before it is taken for the next step. */
const REST = 60;
/** The store cannot be interrupted, so a wrong guess holds up the real step. Past this, guessing stops. */
const LONGEST_GUESS = 1000;

/**
 * Asks for the answer and the suggestions of the step that the user is about to take, so that they are in the cache
 * by then. An endpoint is someone else's, and is never asked on a guess.
 */
export function createForesight({ session, explorer, answer }: Workspace, likely: Accessor<Step | undefined>): void {
  // A failure is left for the real step, which meets it again and reports it.
  const guessing = createJob();
  const tooSlow = new WeakSet<Explorer>();
  let guess: Draft | undefined;

  function ask(source: Explorer, step: Step): void {
    guessing.start(async (signal) => {
      const timer = setTimeout(() => tooSlow.add(source), LONGEST_GUESS);
      try {
        guess = applyStep(session.draft(), step);
        await Promise.all([source.suggest(guess, { signal }), source.answer(guess, { signal })]);
      } finally {
        clearTimeout(timer);
      }
    });
  }

  const next = createMemo(likely);
  createEffect(() => {
    const [source, step] = [explorer(), next()];
    if (!step || !source?.source.traits.embedded || answer.status() !== 'idle') return;
    const timer = setTimeout(() => tooSlow.has(source) || ask(source, step), REST);
    onCleanup(() => clearTimeout(timer));
  });
  // A right guess goes on, and the step shares its requests.
  createEffect(on(session.draft, (draft) => same(draft, guess) || guessing.reset()));
}
