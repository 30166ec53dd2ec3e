import { createEffect, createSignal, type JSX, on, onCleanup, onMount, Show } from 'solid-js';
import { isEmpty } from '../../query/columns.ts';
import { isSparklisLink } from '../../query/sparklis/address.ts';
import { SparqlSyntaxError } from '../../sparql/typed/errors.ts';
import { Button, CopyButton } from '../controls/Button.tsx';
import { Failure } from '../controls/Notice.tsx';
import type { Session } from '../state/session.ts';
import { createJob, createTask } from '../state/task.ts';
import { type Subject, useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import { createEditor } from './editor.ts';
import { useImportWords } from './words.ts';
import './sparql.css';

/** Edits that have not been run, kept while the aside is closed. */
const unsent = new WeakMap<Session, string | undefined>();

/** The query as SPARQL: that of the sentence until the user edits it. */
export default function SparqlAside(): JSX.Element {
  const { session, explorer, answer } = useWorkspace();
  const words = useWords();
  const importWords = useImportWords();
  const [edited, setEdited] = createSignal(unsent.get(session));
  onCleanup(() => unsent.set(session, edited()));

  function request(): Subject | undefined {
    const [current, query] = [explorer(), session.query()];
    return current && !isEmpty(query) ? { explorer: current, query } : undefined;
  }
  const built = createTask(request, (current, signal) => current.explorer.sparql(current.query, signal));
  const text = (): string => edited() ?? session.typed() ?? built.value() ?? '';
  const canRun = (): boolean => explorer() !== undefined && text().trim() !== '';

  const importing = createJob();
  function toSentence(): void {
    const written = text();
    importing.start(
      async () => (await import('./importing.ts')).stopFor(written, session.link().origin),
      (stop) => {
        session.amend(stop);
        if (session.refusal() === undefined) setEdited(undefined);
      },
    );
  }

  function run(): void {
    if (!canRun()) return;
    if (isSparklisLink(text())) toSentence();
    else if (text() === session.typed()) answer.retry();
    else session.type(text());
    if (text() === session.typed()) setEdited(undefined);
  }

  let parent: HTMLDivElement | undefined;
  onMount(() => {
    if (!parent) return;
    const { editor: label, hint } = words.sparql;
    const editor = createEditor(parent, { label, hint, onEdit: setEdited, onRun: run });
    onCleanup(editor.destroy);
    createEffect(() => editor.setText(text()));
    createEffect(on(answer.error, (error) => editor.mark(error instanceof SparqlSyntaxError ? error : undefined)));
  });

  return (
    <>
      <div ref={parent} class="editor" />
      <Show when={built.status() === 'failed' && session.typed() === undefined}>
        <Failure error={built.error()} />
      </Show>
      <Show when={importing.status() === 'failed'}>
        <Failure error={importing.error()} onDismiss={importing.reset} />
      </Show>
      <div class="editor-tools">
        <p>{edited() === undefined ? words.sparql.help : words.sparql.edited}</p>
        <Show when={edited() !== undefined}>
          <Button label={words.sparql.discard} look="quiet" onClick={() => setEdited(undefined)} />
        </Show>
        <CopyButton
          label={words.sparql.copy}
          icon="copy"
          look="quiet"
          bare={edited() === undefined ? undefined : 'always'}
          disabled={!text()}
          text={text}
        />
        <Show when={edited()?.trim()}>
          <Button label={importWords.toSentence} onClick={toSentence} />
        </Show>
        <Button
          label={words.sparql.run}
          icon="play"
          look={edited() === undefined ? undefined : 'primary'}
          disabled={!canRun()}
          aria-keyshortcuts="Control+Enter Meta+Enter"
          onClick={run}
        />
      </div>
    </>
  );
}
