import { createEffect, createSignal, type JSX, Show, untrack } from 'solid-js';
import { english } from '../language/english/index.ts';
import { type Grammar, sentenceText } from '../language/grammar.ts';
import { isEmpty } from '../query/columns.ts';
import { Builder } from './Builder.tsx';
import { CopyButton } from './controls/Button.tsx';
import { Icon } from './controls/Icon.tsx';
import { Failure } from './controls/Notice.tsx';
import { type Connection, createConnection, DEMO } from './sources/connection.ts';
import { DropZone } from './sources/Files.tsx';
import { graphsOf, nameOf } from './sources/naming.ts';
import { OpeningNotice, Waiting } from './sources/Opening.tsx';
import { SourceDialog } from './sources/SourceDialog.tsx';
import { readServed } from './sources/served.ts';
import { type Address, createAddress } from './state/address.ts';
import { createSession, type Session } from './state/session.ts';
import { useWorkspace } from './state/workspace.ts';
import { Welcome } from './Welcome.tsx';
import { createLanguageChoice, type LanguageChoice } from './words/choice.ts';
import { useWords, WordsContext } from './words/context.ts';
import { LanguageButton } from './words/LanguageButton.tsx';
import './app.css';

/** The whole page. The question and the open source outlive a change of language, which makes the rest anew. */
export function App(): JSX.Element {
  const served = readServed();
  const address = createAddress(served?.origin ?? DEMO);
  const session = createSession(address);
  const language = createLanguageChoice(address);
  const connection = createConnection(address, () => language.locale()?.grammar ?? english, served);
  return (
    <Show when={language.locale()} keyed>
      {({ words, grammar }) => {
        document.documentElement.lang = words.language;
        return (
          <WordsContext.Provider value={words}>
            <Page shell={{ address, session, language, connection }} grammar={grammar} />
          </WordsContext.Provider>
        );
      }}
    </Show>
  );
}

interface Shell {
  readonly address: Address;
  readonly session: Session;
  readonly language: LanguageChoice;
  readonly connection: Connection;
}

/** A builder, with the address bar and the choice of data around it. */
function Page(props: { shell: Shell; grammar: Grammar }): JSX.Element {
  const words = useWords();
  const { address, session, language, connection } = untrack(() => props.shell);
  const [isChoosing, setChoosing] = createSignal(false);
  const choose = (): void => void setChoosing(true);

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
          <Icon name="down" />
        </button>
        <LanguageButton onChoose={language.choose} />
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
        </Builder>
      </main>
      <Show when={isChoosing()}>
        <SourceDialog connection={connection} onClose={() => setChoosing(false)} />
      </Show>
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
