import { createEffect, createUniqueId, type JSX, on, Show } from 'solid-js';
import { focusOf } from '../../query/zipper.ts';
import { Blank, Skeleton } from '../controls/Blank.tsx';
import { Button } from '../controls/Button.tsx';
import { Icon } from '../controls/Icon.tsx';
import { Failure, TaskNotice } from '../controls/Notice.tsx';
import { neighbourOf } from '../question/runs.ts';
import { useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import { Chips } from './Chips.tsx';
import { List, optionId } from './List.tsx';
import { createPicker } from './picker.ts';
import { Spread } from './Spread.tsx';
import './suggestions.css';

const MOVES: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
const FOCUS_MOVES: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

export function SuggestionPane(props: { autofocus?: boolean }): JSX.Element {
  const workspace = useWorkspace();
  const { session, explorer, focused, sentence } = workspace;
  const say = useWords().suggestions;
  const picker = createPicker(workspace);
  const listId = createUniqueId();
  let input: HTMLInputElement | undefined;

  /** On a touch screen, the keyboard would cover the suggestions. */
  function takeKeyboard(): void {
    if (!matchMedia('(pointer: coarse)').matches) input?.focus({ preventScroll: true });
  }
  createEffect(on(session.draft, takeKeyboard, { defer: true }));
  // The dialog that opened the source closes first.
  createEffect(on(explorer, () => props.autofocus && queueMicrotask(takeKeyboard)));
  // A suggestion that the user must finish needs the keyboard on any screen.
  createEffect(on(picker.text, (text) => text && input?.focus({ preventScroll: true })));

  function moveFocus(by: number): void {
    const path = neighbourOf(sentence(), session.draft().focus, by);
    if (path) session.step({ kind: 'focus', path });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const command = event.ctrlKey || event.metaKey;
    const [by, aside] = [MOVES[event.key], FOCUS_MOVES[event.key]];
    if (event.isComposing) return;
    if (by) picker.move(by);
    else if (event.key === 'Enter' && event.shiftKey) picker.tick(picker.entries()[picker.active()]);
    else if (event.key === 'Enter' && command) picker.applyTicked();
    else if (event.key === 'Enter') picker.enter();
    else if (event.key === 'Escape' && picker.text()) picker.setText('');
    else if (event.key === 'Escape') picker.setSection(undefined);
    else if (aside && !picker.text() && !command && !event.altKey) moveFocus(aside);
    else return;
    event.preventDefault();
  }

  return (
    <section class="pane suggestions" aria-label={say.title}>
      <div class="search">
        <Icon name="search" />
        <input
          ref={input}
          type="text"
          role="combobox"
          aria-label={say.search}
          aria-autocomplete="list"
          aria-controls={listId}
          aria-expanded={picker.entries().length > 0}
          aria-activedescendant={picker.active() < 0 ? undefined : optionId(listId, picker.active())}
          placeholder={focusOf(session.draft()).node.kind === 'hole' ? say.fillHole : say.placeholder(focused()?.name)}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          enterkeyhint="go"
          value={picker.text()}
          onInput={(event) => picker.setText(event.currentTarget.value)}
          onKeyDown={onKeyDown}
        />
      </div>
      <Show when={picker.shelves().length > 1}>
        <Chips picker={picker} onPick={takeKeyboard} />
      </Show>
      <Show when={picker.refusal()}>
        <Failure error={picker.refusal()} />
      </Show>
      <TaskNotice task={picker.offer} working={say.working} failed={say.failed} />
      <p class="spoken" role="status">
        {picker.offer.value()?.search && say.found(picker.shelves().flatMap(({ items }) => items).length)}
      </p>
      <List id={listId} picker={picker} />
      <Show when={!picker.offer.value() && picker.offer.status() === 'pending'}>
        <Skeleton />
      </Show>
      <Show when={picker.offer.value() && picker.entries().length === 0 && !picker.refusal()}>
        <Blank icon="search" title={say.none} text={picker.offer.value()?.search ? say.noMatch : say.noneHelp} />
      </Show>
      <Show when={picker.ticked().length} fallback={<Spread picker={picker} />}>
        <div class="ticked">
          <Button label={say.applyTicked(picker.ticked().length)} look="primary" onClick={picker.applyTicked} />
          <Button label={say.clearTicked} look="quiet" onClick={picker.clearTicked} />
        </div>
      </Show>
    </section>
  );
}
