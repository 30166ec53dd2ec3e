import { type Accessor, createMemo, For, type JSX, Show } from 'solid-js';
import type { Solution } from '../../rdf/term.ts';
import { textOf } from '../answer/display.ts';
import { Skeleton } from '../controls/Blank.tsx';
import { Notice, TaskNotice } from '../controls/Notice.tsx';
import type { Answered } from '../state/answered.ts';
import { same } from '../state/same.ts';
import { createTask, type Task } from '../state/task.ts';
import { useWorkspace } from '../state/workspace.ts';
import type { Field } from './fields.ts';
import { type Reading, read, type Wanted } from './reading.ts';
import { usePictureWords } from './words.ts';
import './pictures.css';

/** The option that a setting of the link names, else the first. */
export function createChoice<Option>(
  setting: string,
  options: readonly Option[],
  keysOf: (option: Option) => readonly string[],
): [Accessor<Option | undefined>, (option: Option) => void] {
  const { session } = useWorkspace();
  const chosen = createMemo(() => options.find((one) => same(keysOf(one), session.setting(setting))) ?? options[0]);
  return [chosen, (option) => session.set(setting, keysOf(option))];
}

/** Reads what an option needs, with its labels. The result says which option it is for. */
export function createReading<Option>(
  answered: Answered,
  option: Accessor<Option | undefined>,
  wantedBy: (option: Option) => Wanted,
): Task<Reading & { readonly option: Option }> {
  return createTask(option, async (current, signal) => {
    const wanted = wantedBy(current);
    const reading = await read(answered, wanted, signal);
    const terms = reading.rows.flatMap((row) => wanted.beside.map(({ name }) => row[name]));
    await answered.explorer.loadLabels(terms, signal);
    return { ...reading, option: current };
  });
}

/** A row's values in these columns, as the table shows them. */
export function textIn({ explorer }: Answered, row: Solution, fields: readonly Field[]): string {
  const texts = fields.map((field) => {
    const term = row[field.name];
    return (term && textOf(explorer, term, field)) ?? '–';
  });
  return texts.join(' · ');
}

interface PictureProps {
  task: Task<unknown>;
  title: string | undefined;
  tools?: JSX.Element;
  /** What the picture leaves out. */
  notes: readonly string[];
  children: JSX.Element;
}

/** What stands around a chart, a map or a gallery. */
export function Picture(props: PictureProps): JSX.Element {
  const words = usePictureWords();
  return (
    <div class="picture" aria-busy={props.task.status() === 'pending'}>
      <div class="picture-bar">
        <Show when={props.title}>{(title) => <h3>{title()}</h3>}</Show>
        {props.tools}
      </div>
      <TaskNotice task={props.task} working={words.working} failed={words.failed} />
      <Show when={props.notes.length}>
        <Notice text={props.notes.join(' ')} />
      </Show>
      <Show when={props.task.value() !== undefined} fallback={props.task.status() === 'pending' && <Skeleton />}>
        {props.children}
      </Show>
    </div>
  );
}

interface ChooserProps<Option> {
  options: readonly Option[];
  chosen: Option | undefined;
  label: (option: Option) => string;
  onChoose: (option: Option) => void;
}

export function Chooser<Option>(props: ChooserProps<Option>): JSX.Element {
  const words = usePictureWords();
  function choose(index: number): void {
    const option = props.options[index];
    if (option !== undefined) props.onChoose(option);
  }
  return (
    <Show when={props.options.length > 1}>
      <select class="button" aria-label={words.choose} onChange={(event) => choose(event.currentTarget.selectedIndex)}>
        <For each={props.options}>
          {(option) => <option selected={option === props.chosen}>{props.label(option)}</option>}
        </For>
      </select>
    </Show>
  );
}
