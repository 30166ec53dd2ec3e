import { type JSX, Show } from 'solid-js';
import { english } from '../language/english/index.ts';
import { createKeeper } from './keeping/keeper.ts';
import { Page } from './Page.tsx';
import { createConnection, DEMO } from './sources/connection.ts';
import { readServed } from './sources/served.ts';
import { createAddress } from './state/address.ts';
import { createSession } from './state/session.ts';
import { createLanguageChoice } from './words/choice.ts';
import { WordsContext } from './words/context.ts';

/** The app's state. The question and the open source outlive a change of language, which makes the page anew. */
export function App(): JSX.Element {
  const served = readServed();
  const address = createAddress(served?.origin ?? DEMO);
  const session = createSession(address);
  const language = createLanguageChoice(address);
  const keeper = createKeeper();
  const connection = createConnection(address, () => language.locale()?.grammar ?? english, keeper, served);
  return (
    <Show when={language.locale()} keyed>
      {({ words, grammar }) => {
        document.documentElement.lang = words.language;
        return (
          <WordsContext.Provider value={words}>
            <Page shell={{ address, session, language, keeper, connection }} grammar={grammar} />
          </WordsContext.Provider>
        );
      }}
    </Show>
  );
}
