import { createSignal, For, type JSX, onCleanup, onMount, Show } from 'solid-js';
import { Icon, type IconName } from './Icon.tsx';
import './menu.css';

export interface MenuItem {
  readonly label: string;
  readonly icon?: IconName;
  /** The label's language, where that is not the page's. */
  readonly lang?: string;
  run(): void;
}

export interface MenuContent {
  readonly title: string;
  readonly detail?: string;
  readonly items: readonly MenuItem[];
}

export type OpenMenu = (anchor: HTMLElement, content: MenuContent) => void;

/** One menu that any number of elements can open beside themselves, such as the cells of a table. */
export function createMenu(): { open: OpenMenu; Menu: () => JSX.Element } {
  const [shown, setShown] = createSignal<{ anchor: HTMLElement; content: MenuContent }>();
  return {
    open: (anchor, content) => setShown({ anchor, content }),
    Menu: () => (
      <Show when={shown()} keyed>
        {(menu) => (
          <Popup
            anchor={menu.anchor}
            content={menu.content}
            onClose={() => setShown((latest) => (latest === menu ? undefined : latest))}
          />
        )}
      </Show>
    ),
  };
}

const MARGIN = 8;

function Popup(props: { anchor: HTMLElement; content: MenuContent; onClose: () => void }): JSX.Element {
  let popup: HTMLDivElement | undefined;
  const buttons = (): HTMLElement[] => [...(popup?.querySelectorAll('button') ?? [])];

  onMount(() => {
    if (!popup) return;
    popup.showPopover();
    place(popup, props.anchor.getBoundingClientRect());
    buttons()[0]?.focus({ preventScroll: true });
    addEventListener('wheel', onWheel, { passive: true });
    onCleanup(() => removeEventListener('wheel', onWheel));
  });

  /** Scrolling would leave the menu beside something else. */
  function onWheel(event: WheelEvent): void {
    if (popup && !event.composedPath().includes(popup)) close();
  }

  function close(): void {
    props.anchor.focus({ preventScroll: true });
    props.onClose();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const all = buttons();
    const at = all.indexOf(event.target as HTMLElement);
    const to = { ArrowDown: (at + 1) % all.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to !== undefined) all.at(to)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
  }

  function pick(item: MenuItem): void {
    close();
    item.run();
  }

  return (
    <div ref={popup} class="menu" popover="auto" onToggle={(event) => event.newState === 'closed' && props.onClose()}>
      <p class="menu-title">
        {props.content.title}
        <Show when={props.content.detail}>{(detail) => <small>{detail()}</small>}</Show>
      </p>
      <div role="menu" aria-label={props.content.title} onKeyDown={onKeyDown}>
        <For each={props.content.items}>
          {(item) => (
            <button type="button" role="menuitem" tabindex={-1} onClick={() => pick(item)}>
              <Show when={item.icon}>{(icon) => <Icon name={icon()} />}</Show>
              <span lang={item.lang}>{item.label}</span>
            </button>
          )}
        </For>
      </div>
    </div>
  );
}

/** Under the anchor if there is room, else above it, and always inside the window. */
function place(popup: HTMLElement, anchor: DOMRect): void {
  const { offsetWidth: width, offsetHeight: height } = popup;
  const under = Math.min(anchor.bottom, anchor.top + 40) + 2;
  const top = under + height + MARGIN < innerHeight ? under : anchor.top - height - 2;
  popup.style.top = `${Math.max(MARGIN, top)}px`;
  popup.style.left = `${Math.max(MARGIN, Math.min(anchor.left, innerWidth - width - MARGIN))}px`;
}
