import { createEffect, type JSX, on, Show } from 'solid-js';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { useWords } from '../words/context.ts';
import { type Connection, DEMO } from './connection.ts';
import { EndpointForm } from './EndpointForm.tsx';
import { FileButton } from './Files.tsx';
import { Graphs } from './Graphs.tsx';
import { nameOf } from './naming.ts';
import { OpeningNotice } from './Opening.tsx';
import './dialog.css';

interface SourceDialogProps {
  connection: Connection;
  onClose: () => void;
  /** Further sections. */
  children: JSX.Element;
}

/** It closes once another source is open, or is waiting for its files. */
export function SourceDialog(props: SourceDialogProps): JSX.Element {
  const words = useWords();
  return (
    <Dialog
      title={words.sources.choose}
      notice={<OpeningNotice connection={props.connection} />}
      onClose={props.onClose}
    >
      {(close) => {
        createEffect(on([() => props.connection.explorer(), () => props.connection.origin()], close, { defer: true }));
        return <Choices connection={props.connection}>{props.children}</Choices>;
      }}
    </Dialog>
  );
}

function Choices(props: Omit<SourceDialogProps, 'onClose'>): JSX.Element {
  const words = useWords();
  const say = words.sources;

  function onSubmitUrl(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    props.connection.openUrl(String(new FormData(event.currentTarget).get('url')));
  }

  return (
    <>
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
      {props.children}
      <section class="field-row">
        <p>{words.demo.about}</p>
        <Button label={words.demo.open} onClick={() => props.connection.openOrigin(DEMO)} />
      </section>
    </>
  );
}
