import { createUniqueId, type JSX, onMount, untrack } from 'solid-js';
import { useWords } from '../words/context.ts';
import { Button } from './Button.tsx';
import './dialog.css';

interface DialogProps {
  title: string;
  /** It stays in view under the title. */
  notice?: JSX.Element;
  onClose: () => void;
  /** Its sections. Closing it by `close` gives the keyboard back to where it was. */
  children: (close: () => void) => JSX.Element;
}

/** A modal dialog, open for as long as it is on the page. */
export function Dialog(props: DialogProps): JSX.Element {
  const words = useWords();
  const titleId = createUniqueId();
  let dialog: HTMLDialogElement | undefined;
  const close = (): void => dialog?.close();
  onMount(() => dialog?.showModal());
  return (
    <dialog ref={dialog} class="dialog" closedby="any" aria-labelledby={titleId} onClose={() => props.onClose()}>
      <header>
        <h2 id={titleId}>{props.title}</h2>
        <Button label={words.close} icon="close" look="quiet" bare="always" onClick={close} />
        {props.notice}
      </header>
      {untrack(() => props.children(close))}
    </dialog>
  );
}
