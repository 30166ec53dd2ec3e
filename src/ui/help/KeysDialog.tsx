import { For, type JSX } from 'solid-js';
import { Dialog } from '../controls/Dialog.tsx';
import { useWords } from '../words/context.ts';
import './keys.css';

export function KeysDialog(props: { onClose: () => void }): JSX.Element {
  const say = useWords().keys;
  const command = /Mac|iP(hone|ad)/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
  return (
    <Dialog title={say.title} onClose={props.onClose}>
      {() => (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the keyboard
        <section class="keys" tabindex={0}>
          <For each={say.places}>
            {({ place, keys }) => (
              <>
                <h3>{place}</h3>
                <dl>
                  <For each={Object.entries(keys)}>
                    {([names, effect]) => (
                      <>
                        <dt>
                          <For each={names.split(', ')}>{(name) => <kbd>{name.replace('Ctrl', command)}</kbd>}</For>
                        </dt>
                        <dd>{effect}</dd>
                      </>
                    )}
                  </For>
                </dl>
              </>
            )}
          </For>
        </section>
      )}
    </Dialog>
  );
}
