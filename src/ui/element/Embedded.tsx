import { createEffect, createMemo, type JSX, on, Show, untrack } from 'solid-js';
import { type Grammar, sentenceText } from '../../language/grammar.ts';
import { languageOf, loadGrammar } from '../../language/grammars.ts';
import { isEmpty } from '../../query/columns.ts';
import { encodeLink, type Link } from '../../query/link.ts';
import { Builder } from '../Builder.tsx';
import { Skeleton } from '../controls/Blank.tsx';
import { Failure, TaskNotice } from '../controls/Notice.tsx';
import type { QuerentChange } from '../element.tsx';
import { nameOf } from '../sources/naming.ts';
import { same } from '../state/same.ts';
import { createSession, type Trail } from '../state/session.ts';
import { createTask } from '../state/task.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Welcome } from '../Welcome.tsx';
import { useWords } from '../words/context.ts';
import { type Attributes, openingOf, originIn } from './attributes.ts';
import { createSource } from './source.ts';
import { createTrail } from './trail.ts';

interface EmbeddedProps {
  attributes: Attributes;
  onChange: (change: QuerentChange) => void;
}

/** What stands in the element: a builder that follows the attributes. */
export function Embedded(props: EmbeddedProps): JSX.Element {
  const language = (): string => languageOf(props.attributes.lang)?.tag ?? 'en';
  const grammar = createTask(language, loadGrammar);
  return (
    <div class="frame">
      <div class="querent embedded" lang={language()}>
        <Show when={grammar.status() === 'failed'}>
          <Failure error={grammar.error()} />
        </Show>
        <Show when={grammar.value()} keyed>
          {(loaded) => <Asking attributes={props.attributes} onChange={props.onChange} grammar={loaded} />}
        </Show>
      </div>
    </div>
  );
}

function Asking(props: EmbeddedProps & { grammar: Grammar }): JSX.Element {
  const words = useWords();
  const trail = createTrail();
  const asked = createMemo(() => ({ ...props.attributes, lang: '' }), undefined, { equals: same });
  const opening = createTask(asked, async (attributes) => {
    const { link, ...rest } = await openingOf(attributes.query);
    return {
      ...rest,
      link: { ...link, origin: originIn(attributes) ?? link.origin ?? { kind: 'demo' } } satisfies Link,
    };
  });
  const origin = createMemo(() => opening.value()?.link.origin, undefined, { equals: same });
  const source = untrack(() => createSource(origin, props.grammar));

  // Whatever is pasted into the builder, its source is the publisher's to choose.
  const pinned: Trail = { ...trail, link: () => ({ ...trail.link(), origin: origin() }) };
  const session = createSession(pinned);

  function enter(link: Link): void {
    if (!trail.link().origin) trail.replace(link);
    else if (encodeLink(link) !== encodeLink(pinned.link())) trail.push(link);
  }
  const following = createTask(
    () => {
      const [opened, explorer] = [opening.value(), source.value()];
      return opened?.steps ? explorer && { ...opened, explorer } : opened && { ...opened, explorer: undefined };
    },
    async ({ link, steps, explorer }, signal) =>
      steps && explorer ? { ...link, draft: await explorer.follow(steps, undefined, signal) } : link,
  );
  createEffect(on(following.value, (link) => link && enter(link)));
  const fault = (): unknown => opening.error() ?? following.error();

  return (
    <>
      <Show when={fault()}>{(error) => <Failure error={error()} />}</Show>
      <Show when={origin()}>
        {(current) => (
          <Builder
            session={session}
            grammar={props.grammar}
            explorer={source.value()}
            welcome={<Welcome isDemo={current().kind === 'demo'} onChoose={() => {}} />}
            waiting={
              <>
                <TaskNotice
                  task={source}
                  working={words.sources.opening(nameOf(current(), words))}
                  failed={words.sources.failed}
                />
                <Show when={source.status() === 'pending'}>
                  <Skeleton />
                </Show>
              </>
            }
          >
            <Show when={following.status() !== 'pending'}>
              <Reporter link={pinned.link()} onChange={props.onChange} />
            </Show>
          </Builder>
        )}
      </Show>
    </>
  );
}

/** Tells of each link once its words and its SPARQL are known. Where the source fails, the answer says so. */
function Reporter(props: { link: Link; onChange: (change: QuerentChange) => void }): JSX.Element {
  const { explorer } = useWorkspace();
  const link = createMemo(() => props.link, undefined, { equals: same });
  const change = createTask(
    () => {
      const current = explorer();
      return current && { explorer: current, link: link() };
    },
    async ({ explorer, link }, signal): Promise<QuerentChange> => {
      const query = link.sparql === undefined ? link.draft?.query : undefined;
      if (!query || isEmpty(query)) return { link: encodeLink(link), sentence: '', sparql: link.sparql ?? '' };
      const sparql = await explorer.sparql(query, signal);
      return { link: encodeLink(link), sentence: sentenceText(explorer.sentence(query)), sparql };
    },
  );
  createEffect(on(change.value, (detail) => detail && props.onChange(detail)));
  return null;
}
