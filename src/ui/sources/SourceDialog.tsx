import { createEffect, createUniqueId, type JSX, on, onMount, Show } from 'solid-js';
import { Button } from '../controls/Button.tsx';
import { useWords } from '../words/context.ts';
import type { Connection } from './connection.ts';
import { EndpointForm } from './EndpointForm.tsx';
import { FileButton } from './Files.tsx';
import { Graphs } from './Graphs.tsx';
import { nameOf } from './naming.ts';
import { OpeningNotice } from './Opening.tsx';
import './dialog.css';

/** It closes once another source is open. */
export function SourceDialog(props: { connection: Connection; onClose: () => void }): JSX.Element {
  const words = useWords();
  const say = words.sources;
  const titleId = createUniqueId();
  let dialog: HTMLDialogElement | undefined;
  onMount(() => dialog?.showModal());
  createEffect(
    on(
      () => props.connection.explorer(),
      () => dialog?.close(),
      { defer: true },
    ),
  );

  function onSubmitUrl(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    props.connection.openUrl(String(new FormData(event.currentTarget).get('url')));
  }

  return (
    <dialog ref={dialog} class="dialog" closedby="any" aria-labelledby={titleId} onClose={() => props.onClose()}>
      <header>
        <h2 id={titleId}>{say.choose}</h2>
        <Button label={words.close} icon="close" look="quiet" bare="always" onClick={() => dialog?.close()} />
        <OpeningNotice connection={props.connection} />
      </header>
      <Show when={props.connection.explorer() && props.connection.origin().kind !== 'demo'}>
        <section>
          <h3>{say.current(nameOf(props.connection.origin(), words))}</h3>
          <Graphs connection={props.connection} />
        </section>
      </Show>
      <section>
        <div class="file-choice">
          <FileButton label={say.pick} look="primary" onFiles={props.connection.openFiles} />
          <p>{say.filesHelp}</p>
        </div>
        <form class="field-row" onSubmit={onSubmitUrl}>
          <label>
            {say.url}
            <input
              name="url"
              type="text"
              inputmode="url"
              required
              spellcheck={false}
              placeholder="https://example.org/data.ttl"
            />
          </label>
          <Button type="submit" label={say.load} />
        </form>
      </section>
      <section>
        <EndpointForm connection={props.connection} />
      </section>
      <section class="field-row">
        <p>{words.demo.about}</p>
        <Button label={words.demo.open} onClick={props.connection.openDemo} />
      </section>
    </dialog>
  );
}
