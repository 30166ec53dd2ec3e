import { createMemo, For, type JSX, lazy, Match, Show, Switch } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import type { Phrase } from '../../language/grammar.ts';
import { sizeOf } from '../../nest/table.ts';
import { isEvaluated } from '../../query/evaluated.ts';
import type { ColumnId } from '../../query/tree.ts';
import { Skeleton } from '../controls/Blank.tsx';
import { Button } from '../controls/Button.tsx';
import { LazyBoundary } from '../controls/LazyBoundary.tsx';
import { Notice, TaskNotice } from '../controls/Notice.tsx';
import { type Answered, VIEW_BY } from '../state/answered.ts';
import { createDimming } from '../state/lasting.ts';
import { useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import type { Words } from '../words/english.ts';
import { Empty } from './Empty.tsx';
import { createExport } from './exporting.tsx';
import { partsOf } from './parts.ts';
import { VIEWS, type View } from './views.tsx';
import './answer.css';

/** The setting that names the view. */
const VIEW = 'show';

const DescriptionPanel = lazy(() => import('../description/DescriptionPanel.tsx'));

export function AnswerPane(props: { welcome: JSX.Element }): JSX.Element {
  const { session, answer, sentence, described } = useWorkspace();
  const words = useWords();
  const exporting = createExport();
  const views = createMemo(() => {
    const answered = answer.value();
    return answered && sizeOf(answered.answer.table) ? VIEWS.filter((view) => view.fits(answered)) : [];
  });
  const view = createMemo(() => views().find(({ name }) => name === session.setting(VIEW)[0]) ?? VIEWS[0]);
  const isStale = (): boolean => answer.status() !== 'idle';
  const isDimmed = createDimming(isStale);
  const waits = ({ path }: Phrase): boolean =>
    !isEvaluated(session.draft(), path) && isEvaluated({ query: session.query(), focus: [] }, path);
  const isPartial = (): boolean =>
    session.typed() === undefined && sentence().some(({ phrases }) => phrases.some(waits));
  const viewBy = (): readonly string[] => (session.typed() === undefined ? [] : session.setting(VIEW_BY));

  return (
    <section class="pane answer" aria-label={words.answer.title} aria-busy={answer.status() === 'pending'}>
      <header class="answer-bar" hidden={!answer.value()}>
        <h2 classList={{ stale: isDimmed() }} aria-live="polite" aria-atomic="true">
          <Show when={answer.value()}>{(answered) => <>{countOf(answered(), words)}</>}</Show>
        </h2>
        <Show when={isPartial()}>
          <Button
            label={words.answer.showWhole}
            title={words.answer.partial}
            icon="arrow"
            look="quiet"
            data-accent
            onClick={() => session.step({ kind: 'focus', path: [] })}
          />
        </Show>
        <Show when={viewBy().length}>
          <Button
            label={words.answer.viewedBy(viewBy().join(', '))}
            icon="close"
            look="quiet"
            onClick={() => session.set(VIEW_BY, [])}
          />
        </Show>
        <Show when={!isStale() && view() === VIEWS[0] && answer.value()} keyed>
          {(answered) => <TidierView answered={answered} />}
        </Show>
        <div class="answer-tools">
          <Show when={views().length > 1}>
            <For each={views()}>
              {(option) => (
                <Button
                  label={words.views[option.name]}
                  icon={option.icon}
                  look="quiet"
                  bare="narrow"
                  aria-pressed={option === view()}
                  onClick={() => session.set(VIEW, option === VIEWS[0] ? [] : [option.name])}
                />
              )}
            </For>
          </Show>
          <exporting.Button />
        </div>
      </header>
      <exporting.Notice />
      <TaskNotice task={answer} working={words.answer.working} failed={words.answer.failed} />
      <Switch>
        <Match when={answer.value()} keyed>
          {(answered) => (
            <div class="answer-main">
              <div class="answer-body" classList={{ stale: isDimmed() }}>
                <Body answered={answered} view={view()} />
              </div>
              <Show when={described()} keyed>
                {(shown) => (
                  <div class="answer-aside">
                    <LazyBoundary>
                      <DescriptionPanel described={shown} explorer={answered.explorer} />
                    </LazyBoundary>
                  </div>
                )}
              </Show>
            </div>
          )}
        </Match>
        <Match when={answer.status() === 'idle'}>{props.welcome}</Match>
        <Match when={answer.status() === 'pending'}>
          <Skeleton />
        </Match>
      </Switch>
    </section>
  );
}

/** Proposes the grouping under which the answer repeats least, unless the user has chosen one. */
function TidierView(props: { answered: Answered }): JSX.Element {
  const { session } = useWorkspace();
  const words = useWords();
  const column = createMemo(() => {
    const { explorer, question, answer } = props.answered;
    const step = 'draft' in question && !question.draft.query.viewBy && explorer.tidiestView(question.draft, answer);
    return step && step.kind === 'view' ? answer.columns.find(({ id }) => id === step.columns[0]) : undefined;
  });
  function regroup(id: ColumnId | undefined): void {
    if (id !== undefined) session.stepAt(id, { kind: 'view', columns: [id] });
  }
  return (
    <Show when={column()}>
      {(by) => (
        <Button
          label={words.column.viewBy(by().name)}
          title={words.answer.tidier}
          icon="bulb"
          look="quiet"
          onClick={() => regroup(by().id)}
        />
      )}
    </Show>
  );
}

function Body(props: { answered: Answered; view: View }): JSX.Element {
  const words = useWords();
  return (
    <>
      <Show when={props.answered.answer.shortfall}>{(text) => <Notice tone="warning" text={text()} />}</Show>
      <Switch>
        <Match when={props.answered.answer.truth !== undefined}>
          <p class="truth">{props.answered.answer.truth ? words.answer.yes : words.answer.no}</p>
        </Match>
        <Match when={sizeOf(props.answered.answer.table) === 0}>
          <Empty answered={props.answered} />
        </Match>
        <Match when={true}>
          <LazyBoundary>
            <Dynamic component={props.view.component} answered={props.answered} />
          </LazyBoundary>
        </Match>
      </Switch>
    </>
  );
}

/** "159 countries", for each table that scrolls on its own. */
function countOf({ answer }: Answered, words: Words): string {
  if (answer.truth !== undefined) return words.answer.verdict(answer.truth ? words.answer.yes : words.answer.no);
  const parts = partsOf(answer);
  const long = parts.filter(({ table }) => sizeOf(table) > 1);
  const counts = (long.length ? long : parts).map(({ schema, table }) => {
    const key = answer.columns.find(({ name, id }) => id !== undefined && name === schema.columns[0]);
    return key && sizeOf(table) > 1 ? words.table.count(sizeOf(table), key.plural) : words.answer.rows(sizeOf(table));
  });
  return answer.shortfall ? words.answer.incomplete(counts.join(', ')) : counts.join(', ');
}
