import { Index, type JSX } from 'solid-js';
import type { Section } from '../../explore/suggestion.ts';
import { rove } from '../controls/roving.ts';
import { useWords } from '../words/context.ts';
import type { Picker } from './picker.ts';

/** Shows at a glance which kinds of suggestion there are, and lists one kind alone. */
export function Chips(props: { picker: Picker; onPick: () => void }): JSX.Element {
  const say = useWords().suggestions;
  function Chip(chip: { section?: Section; children: JSX.Element }): JSX.Element {
    const isListed = (): boolean => chip.section === props.picker.section();
    function list(): void {
      props.picker.setSection(isListed() ? undefined : chip.section);
      props.onPick();
    }
    return (
      <button type="button" aria-pressed={isListed()} tabindex={isListed() ? 0 : -1} onClick={list}>
        {chip.children}
      </button>
    );
  }
  return (
    <div
      class="chips"
      classList={{ stale: props.picker.isDimmed() }}
      role="toolbar"
      aria-label={say.kinds}
      onKeyDown={(event) => rove(event, 'button')}
    >
      <Chip>{say.all}</Chip>
      <Index each={props.picker.shelves()}>
        {(shelf) => (
          <Chip section={shelf().section}>
            {say.sections[shelf().section]} <span>{say.figure(shelf().items.length, shelf().partial)}</span>
          </Chip>
        )}
      </Index>
    </div>
  );
}
