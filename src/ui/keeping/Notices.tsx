import { type JSX, Show } from 'solid-js';
import { InputError } from '../../rdf/errors.ts';
import { Button } from '../controls/Button.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useWords } from '../words/context.ts';
import type { Keeper } from './keeper.ts';

/** Says why saved queries are not reaching the browser's storage. Its children are the ways out. */
export function StorageNotice(props: { keeper: Keeper; children?: JSX.Element }): JSX.Element {
  const say = useWords().saved;
  function cause(fault: unknown): string {
    if (fault instanceof InputError) return `${say.unreadable} ${fault.message}`;
    return fault instanceof DOMException && fault.name === 'QuotaExceededError' ? say.full : say.blocked;
  }
  return (
    <Show when={props.keeper.fault()}>
      {(fault) => (
        <Notice tone="warning" text={`${cause(fault())} ${say.atRisk}`}>
          {props.children}
        </Notice>
      )}
    </Show>
  );
}

/** What the page says of work that would not outlive it. */
export function KeepingNotices(props: { keeper: Keeper; onOpenSaved: () => void }): JSX.Element {
  const words = useWords();
  return (
    <>
      <Show when={props.keeper.isAtRisk()}>
        <StorageNotice keeper={props.keeper}>
          <Button label={words.saved.title} onClick={() => props.onOpenSaved()} />
        </StorageNotice>
      </Show>
      <Show when={props.keeper.unkept().length}>
        <Notice tone="warning" text={words.sources.unkept(props.keeper.unkept())}>
          <Button
            label={words.dismiss}
            icon="close"
            look="quiet"
            bare="always"
            onClick={() => props.keeper.dismissUnkept()}
          />
        </Notice>
      </Show>
    </>
  );
}
