import { createSignal, type JSX, onCleanup, Show, untrack } from 'solid-js';
import { Button } from '../controls/Button.tsx';
import { Icon } from '../controls/Icon.tsx';
import { useWords } from '../words/context.ts';
import './files.css';

type OnFiles = (files: readonly File[]) => void;

/** It takes files of any ending: their content says what they are. */
export function FileButton(props: { label: string; look?: 'primary'; onFiles: OnFiles }): JSX.Element {
  let input: HTMLInputElement | undefined;
  return (
    <>
      <Button label={props.label} icon="upload" look={props.look} onClick={() => input?.click()} />
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          props.onFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = '';
        }}
      />
    </>
  );
}

/** Takes files that are dropped anywhere on the page. */
export function DropZone(props: { onFiles: OnFiles }): JSX.Element {
  const words = useWords();
  // Each element that a drag crosses reports entering and leaving.
  const [depth, setDepth] = createSignal(0);
  const listening = new AbortController();
  onCleanup(() => listening.abort());

  function listen(type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', act?: (files: FileList) => void): void {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      act?.(event.dataTransfer.files);
    };
    addEventListener(type, listener, { capture: true, signal: listening.signal });
  }
  listen('dragenter', () => setDepth((count) => count + 1));
  listen('dragleave', () => setDepth((count) => Math.max(0, count - 1)));
  listen('dragover');
  listen('drop', (files) => {
    setDepth(0);
    untrack(() => props.onFiles([...files]));
  });

  return (
    <Show when={depth() > 0}>
      <div class="drop-zone">
        <Icon name="upload" />
        {words.sources.drop}
      </div>
    </Show>
  );
}
