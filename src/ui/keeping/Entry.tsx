import { type JSX, Show } from 'solid-js';
import { Button } from '../controls/Button.tsx';
import './entry.css';

interface EntryProps {
  name: string;
  detail?: string;
  /** The label of the button that removes it. */
  removal: string;
  onOpen: () => void;
  onRemove: () => void;
}

/** A saved query or a recent source, in a dialog's list of class `entries`. */
export function Entry(props: EntryProps): JSX.Element {
  /** The button goes, and the keyboard stays in the dialog. */
  function remove({ currentTarget }: { currentTarget: HTMLElement }): void {
    currentTarget.closest('dialog')?.querySelector('button')?.focus();
    props.onRemove();
  }
  return (
    <li>
      <button type="button" class="entry" title={props.detail} onClick={() => props.onOpen()}>
        <span>{props.name}</span>
        <Show when={props.detail}>{(detail) => <small> {detail()}</small>}</Show>
      </button>
      <Button label={props.removal} icon="trash" look="quiet" bare="always" onClick={remove} />
    </li>
  );
}
