import { createSignal, For, type JSX, Show, untrack } from 'solid-js';
import { sentenceText } from '../../language/grammar.ts';
import { isEmpty } from '../../query/columns.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { Failure, Notice } from '../controls/Notice.tsx';
import { saveFile } from '../controls/saving.ts';
import { FileButton } from '../sources/Files.tsx';
import { nameOf } from '../sources/naming.ts';
import { createJob } from '../state/task.ts';
import { useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import { merged, readCollection, type SavedQuery, withoutQuery, withQuery, writeCollection } from './collection.ts';
import { Entry } from './Entry.tsx';
import type { Keeper } from './keeper.ts';
import { StorageNotice } from './Notices.tsx';

/** What the last action did, and the query that it took away. */
interface Outcome {
  readonly text: string;
  readonly lost?: SavedQuery;
}

export function SavedDialog(props: { keeper: Keeper; onClose: () => void }): JSX.Element {
  const { session } = useWorkspace();
  const words = useWords();
  const say = words.saved;
  const keeper = untrack(() => props.keeper);
  const queries = (): readonly SavedQuery[] => keeper.collection().queries;
  const [outcome, setOutcome] = createSignal<Outcome>();
  const importing = createJob();

  function save(query: SavedQuery): void {
    const lost = queries().find(({ name }) => name === query.name);
    keeper.change((collection) => withQuery(collection, query));
    setOutcome({ text: (lost ? say.replaced : say.added)(query.name), lost });
  }

  function remove(query: SavedQuery): void {
    keeper.change((collection) => withoutQuery(collection, query.name));
    setOutcome({ text: say.removed(query.name), lost: query });
  }

  function restore(query: SavedQuery): void {
    keeper.change((collection) => withQuery(collection, query));
    setOutcome({ text: say.added(query.name) });
  }

  function add(files: readonly File[]): void {
    setOutcome(undefined);
    const before = queries().length;
    importing.start(
      () => Promise.all(files.map(async (file) => readCollection(await file.text()))),
      (others) => {
        keeper.change((collection) => others.reduce(merged, collection));
        setOutcome({ text: say.imported(untrack(queries).length - before) });
      },
    );
  }

  const exportAll = (): void =>
    saveFile('querent-saved.json', new Blob([writeCollection(keeper.collection())], { type: 'application/json' }));

  const notices = (
    <>
      <StorageNotice keeper={keeper} />
      <Show when={importing.status() === 'failed'}>
        <Failure title={say.importFailed} error={importing.error()} onDismiss={importing.reset} />
      </Show>
      <Show when={outcome()}>
        {(last) => (
          <Notice text={last().text}>
            <Show when={last().lost}>
              {(lost) => <Button label={words.question.undo} onClick={() => restore(lost())} />}
            </Show>
          </Notice>
        )}
      </Show>
    </>
  );

  return (
    <Dialog title={say.title} notice={notices} onClose={props.onClose}>
      {(close) => (
        <>
          <Show when={session.typed() !== undefined || !isEmpty(session.query())}>
            <SaveForm taken={queries().map(({ name }) => name)} onSave={save} />
          </Show>
          <section>
            <Show when={queries().length} fallback={<p>{say.none}</p>}>
              <ul class="entries">
                <For each={queries()}>
                  {(query) => (
                    <Entry
                      name={query.name}
                      detail={[query.link.origin && nameOf(query.link.origin, words), query.text]
                        .filter(Boolean)
                        .join(' · ')}
                      removal={say.remove(query.name)}
                      onRemove={() => remove(query)}
                      onOpen={() => {
                        close();
                        const { origin = session.link().origin, draft, sparql, view } = query.link;
                        session.amend({ origin, draft, sparql, view, notes: undefined });
                      }}
                    />
                  )}
                </For>
              </ul>
            </Show>
          </section>
          <section class="field-row">
            <p>{say.help}</p>
            <FileButton label={say.import} onFiles={add} />
            <Button label={say.export} icon="download" onClick={exportAll} />
          </section>
        </>
      )}
    </Dialog>
  );
}

const LONGEST_NAME = 100;

function SaveForm(props: { taken: readonly string[]; onSave: (query: SavedQuery) => void }): JSX.Element {
  const { session, sentence } = useWorkspace();
  const say = useWords().saved;
  const text = (): string => (session.typed() ?? sentenceText(sentence())).replace(/\s+/g, ' ').trim();
  const [typed, setTyped] = createSignal('');
  const name = (): string =>
    typed().trim() || (text().length > LONGEST_NAME ? `${text().slice(0, LONGEST_NAME)}…` : text()) || 'SPARQL';

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const { origin, draft, sparql, view } = session.link();
    props.onSave({ name: name(), text: text(), link: { origin, draft, sparql, view } });
    setTyped('');
  }

  return (
    <section>
      <form class="field-row" onSubmit={onSubmit}>
        <label>
          {say.name}
          <input
            type="text"
            autofocus
            autocomplete="off"
            placeholder={text()}
            value={typed()}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        </label>
        <Button type="submit" label={props.taken.includes(name()) ? say.replace : say.save} look="primary" />
      </form>
    </section>
  );
}
