import { createSignal } from 'solid-js';
import { render } from 'solid-js/web';
import { same } from '../state/same.ts';
import { attributesOf } from './attributes.ts';
import { Embedded } from './Embedded.tsx';
import { SHEET } from './sheet.ts';

/** Keeps a builder in `root` for as long as `host` is in the page. `update` follows any change to the host. */
export function embed(host: HTMLElement, root: ShadowRoot): { update(): void } {
  const [attributes, setAttributes] = createSignal(attributesOf(host), { equals: same });
  let dispose: (() => void) | undefined;
  root.adoptedStyleSheets = [SHEET];

  function start(): () => void {
    const tell = (detail: unknown): void =>
      void host.dispatchEvent(new CustomEvent('change', { detail, bubbles: true }));
    return render(() => <Embedded attributes={attributes()} onChange={tell} />, root);
  }

  return {
    update() {
      if (host.isConnected) {
        setAttributes(attributesOf(host));
        dispose ??= start();
      } else {
        dispose?.();
        dispose = undefined;
      }
    },
  };
}
