import { createSignal, type JSX, onCleanup, Show, splitProps } from 'solid-js';
import { useWords } from '../words/context.ts';
import { Icon, type IconName } from './Icon.tsx';
import './button.css';

interface ButtonProps extends JSX.ButtonHTMLAttributes<HTMLButtonElement> {
  label: string;
  icon?: IconName;
  look?: 'primary' | 'quiet';
  /** When to show the icon alone. */
  bare?: 'always' | 'narrow';
}

export function Button(props: ButtonProps): JSX.Element {
  const [own, others] = splitProps(props, ['label', 'icon', 'look', 'bare']);
  return (
    <button
      type="button"
      class="button"
      data-look={own.look}
      data-bare={own.bare}
      title={own.bare ? own.label : undefined}
      {...others}
    >
      <Show when={own.icon}>{(icon) => <Icon name={icon()} />}</Show>
      <span class="button-label">{own.label}</span>
    </button>
  );
}

const CONFIRMATION_TIME = 2000;

/** Copies a text and says so. Where the browser refuses, it shows the text to copy by hand. */
export function CopyButton(props: Omit<ButtonProps, 'onClick'> & { text: () => string }): JSX.Element {
  const words = useWords();
  const [own, others] = splitProps(props, ['text']);
  const [copied, setCopied] = createSignal(false);
  let timer: ReturnType<typeof setTimeout> | undefined;
  onCleanup(() => clearTimeout(timer));

  async function onClick(): Promise<void> {
    setCopied(await copy(own.text(), words.copyByHand));
    clearTimeout(timer);
    timer = setTimeout(() => setCopied(false), CONFIRMATION_TIME);
  }

  return (
    <>
      <Button {...others} icon={copied() ? 'check' : props.icon} onClick={onClick} />
      <span class="copied" role="status">
        <Show when={copied()}>
          <span>{words.copied}</span>
        </Show>
      </span>
    </>
  );
}

/** Whether the text reached the clipboard, which pages served over plain HTTP do not have. */
export async function copy(text: string, fallbackPrompt: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    prompt(fallbackPrompt, text);
    return false;
  }
}
