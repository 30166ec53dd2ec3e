import { Index, type JSX, Show } from 'solid-js';
import { Icon, type IconName } from './Icon.tsx';
import './blank.css';

/** Fills a pane that has nothing to show, and says why. Its children are the ways on. */
export function Blank(props: { icon: IconName; title: string; text?: string; children?: JSX.Element }): JSX.Element {
  return (
    <div class="blank">
      <Icon name={props.icon} />
      <h3>{props.title}</h3>
      <Show when={props.text}>{(text) => <p>{text()}</p>}</Show>
      <div class="blank-actions">{props.children}</div>
    </div>
  );
}

const BAR_WIDTHS = [46, 68, 54, 74, 40, 62, 50];

/** Stands in for a list that is on its way. */
export function Skeleton(): JSX.Element {
  return (
    <div class="skeleton" aria-hidden="true">
      <Index each={BAR_WIDTHS}>{(width) => <span style={{ width: `${width()}%` }} />}</Index>
    </div>
  );
}
