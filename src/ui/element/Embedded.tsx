import { createEffect, createMemo, type JSX, on, Show } from 'solid-js';
import type { Explorer } from '../../explore/explorer.ts';
import { type Grammar, sentenceText } from '../../language/grammar.ts';
import { languageOf } from '../../language/grammars.ts';
import { isEmpty } from '../../query/columns.ts';
import { encodeLink, type Link } from '../../query/link.ts';
import { Builder } from '../Builder.tsx';
import { Skeleton } from '../controls/Blank.tsx';
import { Failure, TaskNotice } from '../controls/Notice.tsx';
import { nameOf } from '../sources/naming.ts';
import { same } from '../state/same.ts';
import { createTask } from '../state/task.ts';
import { Welcome } from '../Welcome.tsx';
import { useWords, WordsContext } from '../words/context.ts';
import { loadLocale } from '../words/locale.ts';
import type { Attributes } from './attributes.ts';
import type { QuerentChange } from './change.ts';
import { createQuestion, type Question } from './question.ts';

interface EmbeddedProps {
  attributes: Attributes;
  onChange: (change: QuerentChange) => void;
}

/** What stands in the element: a builder that follows the attributes. */
export function Embedded(props: EmbeddedProps): JSX.Element {
  const language = (): string => languageOf(props.attributes.lang)?.tag ?? 'en';
  const locale = createTask(language, loadLocale);
  const question = createQuestion(
    () => props.attributes,
    () => locale.value()?.grammar,
  );

  const link = createMemo(question.session.link, undefined, { equals: same });
  function settled(): [Explorer, Link] | undefined {
    const explorer = question.source.value();
    return explorer && !question.isPending() ? [explorer, link()] : undefined;
  }
  // If the source fails here, it fails for the answer too, which says so.
  const change = createTask(settled, (request, signal) => changeOf(...request, signal));
  const told = createMemo((last?: QuerentChange) => change.value() ?? last, undefined, { equals: same });
  createEffect(on(told, (detail) => detail && props.onChange({ ...detail })));

  return (
    <div class="frame">
      <div class="querent embedded" lang={language()}>
        <Show when={locale.status() === 'failed'}>
          <Failure error={locale.error()} />
        </Show>
        <Show when={locale.value()} keyed>
          {({ words, grammar }) => (
            <WordsContext.Provider value={words}>
              <Asking question={question} grammar={grammar} />
            </WordsContext.Provider>
          )}
        </Show>
      </div>
    </div>
  );
}

async function changeOf(explorer: Explorer, link: Link, signal: AbortSignal): Promise<QuerentChange> {
  const query = link.sparql === undefined ? link.draft?.query : undefined;
  if (!query || isEmpty(query)) return { link: encodeLink(link), sentence: '', sparql: link.sparql ?? '' };
  const sparql = await explorer.sparql(query, signal);
  return { link: encodeLink(link), sentence: sentenceText(explorer.sentence(query)), sparql };
}

function Asking(props: { question: Question; grammar: Grammar }): JSX.Element {
  const words = useWords();
  return (
    <>
      <Show when={props.question.fault()}>{(error) => <Failure error={error()} />}</Show>
      <Show when={props.question.origin()}>
        {(origin) => (
          <Builder
            session={props.question.session}
            grammar={props.grammar}
            explorer={props.question.source.value()}
            welcome={props.question.isPending() ? <Skeleton /> : <Welcome isDemo={origin().kind === 'demo'} />}
            waiting={
              <>
                <TaskNotice
                  task={props.question.source}
                  working={words.sources.opening(nameOf(origin(), words))}
                  failed={words.sources.failed}
                />
                <Show when={props.question.source.status() === 'pending'}>
                  <Skeleton />
                </Show>
              </>
            }
          />
        )}
      </Show>
    </>
  );
}
