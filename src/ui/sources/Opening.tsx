import { For, type JSX, Match, Show, Switch } from 'solid-js';
import { EncodingError } from '../../source/encoding.ts';
import { Blank, Skeleton } from '../controls/Blank.tsx';
import { Button } from '../controls/Button.tsx';
import { Failure, Progress } from '../controls/Notice.tsx';
import { useWords } from '../words/context.ts';
import type { Connection } from './connection.ts';
import { FileButton } from './Files.tsx';
import { nameOf } from './naming.ts';

/** The legacy encodings that files are most often saved in. */
const ENCODINGS = [
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257].map((page) => `windows-${page}`),
  ...['iso-8859-2', 'iso-8859-15', 'koi8-r', 'macintosh', 'shift_jis', 'euc-jp', 'gb18030', 'big5', 'euc-kr'],
];

/** How the opening of a source goes, or why it failed. */
export function OpeningNotice(props: { connection: Connection }): JSX.Element {
  const words = useWords();
  const share = (): number | undefined => {
    const progress = props.connection.progress();
    return progress?.total ? progress.done / progress.total : undefined;
  };
  return (
    <Switch>
      <Match when={props.connection.opening.status() === 'pending'}>
        <Progress
          text={words.sources.opening(nameOf(props.connection.target(), words))}
          share={share()}
          onCancel={props.connection.opening.cancel}
        />
      </Match>
      <Match when={props.connection.opening.status() === 'failed'}>
        <Failure
          title={words.sources.failed}
          error={props.connection.opening.error()}
          onDismiss={props.connection.opening.reset}
        >
          <Show when={props.connection.opening.error() instanceof EncodingError}>
            <select
              class="button"
              aria-label={words.sources.readAs}
              onChange={(event) => props.connection.readAs(event.currentTarget.value)}
            >
              <option selected disabled>
                {words.sources.readAs}
              </option>
              <For each={ENCODINGS}>{(encoding) => <option>{encoding}</option>}</For>
            </select>
          </Show>
        </Failure>
      </Match>
    </Switch>
  );
}

/** Stands in for the suggestions and the answer while the link's source is not open. */
export function Waiting(props: { connection: Connection; onChoose: () => void }): JSX.Element {
  const words = useWords();
  const say = words.sources;
  return (
    <>
      <OpeningNotice connection={props.connection} />
      <Show when={props.connection.opening.status() !== 'pending'} fallback={<Skeleton />}>
        <Show
          when={props.connection.missing().length}
          fallback={
            <Blank icon="data" title={say.notOpen(nameOf(props.connection.origin(), words))} text={say.kept}>
              <Button label={words.retry} look="primary" onClick={() => props.connection.reopen()} />
              <Button label={say.choose} onClick={() => props.onChoose()} />
            </Blank>
          }
        >
          <Blank icon="file" title={say.missing(props.connection.missing())} text={say.missingHelp}>
            <FileButton label={say.pick} look="primary" onFiles={props.connection.openFiles} />
          </Blank>
        </Show>
      </Show>
    </>
  );
}
