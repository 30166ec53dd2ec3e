import { createMemo, type JSX, onCleanup, onMount, Show } from 'solid-js';
import { NoSentenceError } from '../../query/imported.ts';
import type { Origin } from '../../query/origin.ts';
import { isSparklisLink } from '../../query/sparklis/address.ts';
import { InputError } from '../../rdf/errors.ts';
import { Button } from '../controls/Button.tsx';
import { Failure, Notice } from '../controls/Notice.tsx';
import { same } from '../state/same.ts';
import { createJob, createTask, type Job } from '../state/task.ts';
import { useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import { isForeign } from './foreign.ts';
import { useImportWords } from './words.ts';

/** Opens SPARQL or a Sparklis link that is pasted anywhere in an area. SPARQL in its editor is there to be edited. */
export function createPasting(area: () => Element | null | undefined): Job {
  const { session } = useWorkspace();
  const job = createJob();

  function onPaste(event: Event): void {
    const text = (event as ClipboardEvent).clipboardData?.getData('text/plain') ?? '';
    const isEditing = event.target instanceof HTMLElement && event.target.closest('.editor');
    if (!(isEditing ? isSparklisLink(text) : isForeign(text))) return;
    event.preventDefault();
    event.stopPropagation();
    job.start(async () => (await import('./importing.ts')).stopFor(text, session.link().origin), session.amend);
  }

  onMount(() => {
    const element = area();
    element?.addEventListener('paste', onPaste, { capture: true });
    onCleanup(() => element?.removeEventListener('paste', onPaste, { capture: true }));
  });
  return job;
}

/** What a reader should know of a query that came from elsewhere. */
export function ImportNotices(props: { pasting: Job }): JSX.Element {
  const { session } = useWorkspace();
  const [words, own] = [useWords(), useImportWords()];
  const origin = createMemo(() => session.link().origin, undefined, { equals: same });
  function request(): [string, Origin | undefined] | undefined {
    const text = session.typed();
    return text === undefined ? undefined : [text, origin()];
  }
  const sentence = createTask(request, async (asked) => (await import('./importing.ts')).sentenceFor(...asked));
  const lacking = (): string | undefined => {
    const error = sentence.error();
    return error instanceof NoSentenceError ? own.lacking(error.construct) : undefined;
  };
  return (
    <>
      <Show when={session.typed() !== undefined}>
        <Notice text={lacking() ?? words.sparql.typed}>
          <Show when={sentence.status() === 'idle' && sentence.value()}>
            {(stop) => <Button label={own.toSentence} look="primary" onClick={() => session.amend(stop())} />}
          </Show>
          <Button label={words.sparql.back} onClick={() => session.type(undefined)} />
        </Notice>
        {/* The answer tells what is wrong with the text itself. */}
        <Show when={sentence.status() === 'failed' && !(sentence.error() instanceof InputError)}>
          <Failure error={sentence.error()} />
        </Show>
      </Show>
      <Show when={session.typed() === undefined && session.link().notes?.join('\n')}>
        {(notes) => (
          <Notice tone="warning" text={notes()}>
            <Button
              label={words.dismiss}
              icon="close"
              look="quiet"
              bare="always"
              onClick={() => session.amend({ notes: [] })}
            />
          </Notice>
        )}
      </Show>
      <Show when={props.pasting.status() === 'failed'}>
        <Failure title={own.failed} error={props.pasting.error()} onDismiss={props.pasting.reset} />
      </Show>
    </>
  );
}
