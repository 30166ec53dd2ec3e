import { type JSX, Match, Show, Switch } from 'solid-js';
import { InputError, messageOf } from '../../rdf/errors.ts';
import { createLasting } from '../state/lasting.ts';
import type { Task } from '../state/task.ts';
import { useWords } from '../words/context.ts';
import { Button } from './Button.tsx';
import { Icon } from './Icon.tsx';
import './notice.css';

/** A line that says how things stand. Its children are the actions that it offers. */
export function Notice(props: { text: string; tone?: 'warning'; children?: JSX.Element }): JSX.Element {
  return (
    <div class="notice" data-tone={props.tone} role="status">
      <p>{props.text}</p>
      {props.children}
    </div>
  );
}

interface FailureProps {
  title?: string;
  error: unknown;
  onDismiss?: () => void;
  children?: JSX.Element;
}

export function Failure(props: FailureProps): JSX.Element {
  const words = useWords();
  return (
    <div class="notice" data-tone="error" role="alert">
      <Icon name="alert" />
      <p>
        <Show when={props.title}>{(title) => <strong>{title()} </strong>}</Show>
        {messageOf(props.error)}
      </p>
      {props.children}
      <Show when={props.onDismiss}>
        <Button label={words.dismiss} icon="close" look="quiet" bare="always" onClick={() => props.onDismiss?.()} />
      </Show>
    </div>
  );
}

interface ProgressProps {
  text: string;
  /** From 0 to 1, where it is known. */
  share?: number;
  /** Lies over its pane, so that nothing moves when it comes. */
  floating?: boolean;
  onCancel: () => void;
}

export function Progress(props: ProgressProps): JSX.Element {
  const words = useWords();
  return (
    <div class="notice progress" classList={{ floating: props.floating }}>
      <span class="spinner" />
      <p role="status">{props.text}</p>
      <Show when={props.share !== undefined}>
        <progress aria-label={props.text} value={props.share ?? 0} />
      </Show>
      <Button label={words.cancel} onClick={() => props.onCancel()} />
    </div>
  );
}

/** What to say of a task that is slow, has failed or was cancelled. */
export function TaskNotice(props: { task: Task<unknown>; working: string; failed: string }): JSX.Element {
  const words = useWords();
  const isSlow = createLasting(() => props.task.status() === 'pending', 700);
  const Retry = (): JSX.Element => <Button label={words.retry} onClick={() => props.task.retry()} />;
  return (
    <Switch>
      <Match when={isSlow()}>
        <Progress text={props.working} floating onCancel={() => props.task.cancel()} />
      </Match>
      <Match when={props.task.status() === 'failed'}>
        <Failure title={props.failed} error={props.task.error()}>
          <Show when={!(props.task.error() instanceof InputError)}>
            <Retry />
          </Show>
        </Failure>
      </Match>
      <Match when={props.task.status() === 'cancelled'}>
        <Notice text={words.cancelled}>
          <Retry />
        </Notice>
      </Match>
    </Switch>
  );
}
