import { createEffect, createSignal, type JSX, Match, Show, Switch, untrack } from 'solid-js';
import { type Grammar, sentenceText } from '../language/grammar.ts';
import { isEmpty } from '../query/columns.ts';
import { Builder } from './Builder.tsx';
import { Button, CopyButton } from './controls/Button.tsx';
import { Icon } from './controls/Icon.tsx';
import { Failure } from './controls/Notice.tsx';
import { KeysDialog } from './help/KeysDialog.tsx';
import type { Keeper } from './keeping/keeper.ts';
import { KeepingNotices } from './keeping/Notices.tsx';
import { RecentSources } from './keeping/RecentSources.tsx';
import { SavedDialog } from './keeping/SavedDialog.tsx';
import type { Connection } from './sources/connection.ts';
import { DropZone } from './sources/Files.tsx';
import { graphsOf, nameOf } from './sources/naming.ts';
import { OpeningNotice, Waiting } from './sources/Opening.tsx';
import { SourceDialog } from './sources/SourceDialog.tsx';
import type { Address } from './state/address.ts';
import type { Session } from './state/session.ts';
import { useWorkspace } from './state/workspace.ts';
import { Welcome } from './Welcome.tsx';
import type { LanguageChoice } from './words/choice.ts';
import { useWords } from './words/context.ts';
import { LanguageButton } from './words/LanguageButton.tsx';
import './app.css';

interface Shell {
  readonly address: Address;
  readonly session: Session;
  readonly language: LanguageChoice;
  readonly keeper: Keeper;
  readonly connection: Connection;
}

/** A builder, with the choice of data and the saved work around it. */
export function Page(props: { shell: Shell; grammar: Grammar }): JSX.Element {
  const words = useWords();
  const { address, session, language, keeper, connection } = untrack(() => props.shell);
  const [dialog, setDialog] = createSignal<'sources' | 'saved' | 'keys'>();
  const isChoosing = (): boolean => dialog() === 'sources';
  const choose = (): void => void setDialog('sources');
  const close = (): void => void setDialog(undefined);

  return (
    <div class="querent app">
      <header class="app-bar">
        <h1>
          <img src="icon.svg" alt="" width="24" height="24" />
          <span>Querent</span>
        </h1>
        <button
          type="button"
          class="button source"
          aria-haspopup="dialog"
          title={words.sources.choose}
          onClick={choose}
        >
          <Icon name="data" />
          <span class="spoken">{words.sources.choose}: </span>
          <span class="source-name">{nameOf(connection.origin(), words)}</span>
          <Show when={graphsOf(connection.origin()).length}>
            {(count) => <small>{words.graphs.count(count())}</small>}
          </Show>
          <Show when={connection.explorer() && keeper.reread()[0]}>
            {(file) => (
              <small title={words.sources.copyHelp(new Date(file().lastModified))}>{words.sources.copy}</small>
            )}
          </Show>
          <Icon name="down" />
        </button>
        <Button
          label={words.keys.title}
          icon="keys"
          look="quiet"
          bare="always"
          data-keys
          aria-haspopup="dialog"
          onClick={() => setDialog('keys')}
        />
        <LanguageButton onChoose={language.choose} />
        <Button
          label={words.saved.title}
          icon="bookmark"
          bare="narrow"
          aria-haspopup="dialog"
          onClick={() => setDialog('saved')}
        />
        <CopyButton label={words.copyLink} icon="link" bare="narrow" text={address.href} />
      </header>
      <main>
        <Show when={address.damage()}>
          <Failure error={address.damage()} onDismiss={() => address.replace(address.link())} />
        </Show>
        <Show when={language.loading.status() === 'failed'}>
          <Failure title={words.languageFailed} error={language.loading.error()} onDismiss={language.loading.reset} />
        </Show>
        <Show when={connection.explorer() && !isChoosing()}>
          <OpeningNotice connection={connection} />
        </Show>
        <KeepingNotices keeper={keeper} onOpenSaved={() => setDialog('saved')} />
        <Builder
          session={session}
          grammar={props.grammar}
          explorer={connection.explorer()}
          welcome={<Welcome isDemo={connection.origin().kind === 'demo'} onChoose={choose} />}
          waiting={
            <Show when={!isChoosing()}>
              <Waiting connection={connection} onChoose={choose} />
            </Show>
          }
          autofocus
        >
          <PageTitle />
          <Switch>
            <Match when={isChoosing()}>
              <SourceDialog connection={connection} onClose={close}>
                <RecentSources keeper={keeper} onOpen={connection.openOrigin} />
              </SourceDialog>
            </Match>
            <Match when={dialog() === 'saved'}>
              <SavedDialog keeper={keeper} onClose={close} />
            </Match>
            <Match when={dialog() === 'keys'}>
              <KeysDialog onClose={close} />
            </Match>
          </Switch>
        </Builder>
      </main>
      <DropZone onFiles={connection.openFiles} />
    </div>
  );
}

/** Bookmarks and the browser's history show the question. */
function PageTitle(): JSX.Element {
  const { session, sentence } = useWorkspace();
  createEffect(() => {
    const isBuilt = session.typed() === undefined && !isEmpty(session.query());
    document.title = isBuilt ? `${sentenceText(sentence())} · Querent` : 'Querent';
  });
  return null;
}
