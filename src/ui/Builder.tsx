import { type Accessor, createComputed, createMemo, createSignal, type JSX, on, Show, untrack } from 'solid-js';
import type { Explorer } from '../explore/explorer.ts';
import type { Grammar, Lexicon } from '../language/grammar.ts';
import { focusedColumn, isEmpty } from '../query/columns.ts';
import { AnswerPane } from './answer/AnswerPane.tsx';
import { QuestionPane } from './question/QuestionPane.tsx';
import { createAnswer } from './state/answered.ts';
import type { Session } from './state/session.ts';
import { createTask } from './state/task.ts';
import { type Described, type Subject, type Workspace, WorkspaceContext } from './state/workspace.ts';
import { SuggestionPane } from './suggestions/SuggestionPane.tsx';
import './builder.css';

interface BuilderProps {
  session: Session;
  grammar: Grammar;
  /** Absent until the source is open. The sentence is shown meanwhile. */
  explorer: Explorer | undefined;
  /** Stands in for the answer while nothing has been asked. */
  welcome: JSX.Element;
  /** Stands in for the suggestions and the answer while there is no explorer. */
  waiting: JSX.Element;
  autofocus?: boolean;
  /** Further parts, which can use the workspace. */
  children?: JSX.Element;
}

/** The sentence, the suggestions and the answer. It touches nothing outside itself, and needs a `.querent` around it. */
export function Builder(props: BuilderProps): JSX.Element {
  const explorer = createMemo(() => props.explorer);
  const workspace = untrack(() => createWorkspace(props.session, props.grammar, explorer));
  const isTyped = (): boolean => props.session.typed() !== undefined;

  /** The keys that work in any part that has no use of its own for them. */
  function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const { target } = event;
    const isEditing =
      target instanceof HTMLInputElement ? target.value !== '' : (target as HTMLElement).isContentEditable;
    if (event.defaultPrevented || isEditing) return;
    if (event.key === 'Escape') event.currentTarget.querySelector<HTMLElement>('.search input')?.focus();
    else if (event.key.toLowerCase() === 'z' && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      (event.shiftKey ? props.session.redo : props.session.undo)();
    }
  }

  return (
    <WorkspaceContext.Provider value={workspace}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it hears the keys of the controls in it */}
      <div class="builder" classList={{ whole: isTyped() || !explorer() }} onKeyDown={onKeyDown}>
        <QuestionPane />
        <Show when={explorer()} fallback={<div class="pane">{props.waiting}</div>}>
          <Show when={!isTyped()}>
            <SuggestionPane autofocus={props.autofocus} />
          </Show>
          <AnswerPane welcome={props.welcome} />
        </Show>
      </div>
      {props.children}
    </WorkspaceContext.Provider>
  );
}

const NOTHING_KNOWN: Lexicon = { label: () => undefined, classes: () => [], type: () => undefined };

function createWorkspace(session: Session, grammar: Grammar, explorer: Accessor<Explorer | undefined>): Workspace {
  function lesson(): Subject | undefined {
    const current = explorer();
    return current && { explorer: current, query: session.query() };
  }
  // If this fails, the sentence keeps its plainer words, and the answer reports what is wrong with the source.
  const learning = createTask(lesson, (current, signal) => current.explorer.learn(current.query, signal));

  const wording = createMemo(() => {
    learning.status();
    const [current, query] = [explorer(), session.query()];
    return current
      ? { sentence: current.sentence(query), names: current.names(query) }
      : { sentence: grammar.sentence(query, NOTHING_KNOWN), names: grammar.names(query, NOTHING_KNOWN) };
  });

  const [described, describe] = createSignal<Described>();
  createComputed(on([session.query, session.typed, explorer], () => describe(undefined)));

  return {
    described,
    describe,
    session,
    explorer,
    sentence: () => wording().sentence,
    focused() {
      const column = isEmpty(session.query()) ? undefined : focusedColumn(session.draft());
      return column && wording().names.get(column.id);
    },
    answer: createAnswer(session, explorer),
  };
}
