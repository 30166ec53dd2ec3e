import { type Accessor, batch, createSignal, onCleanup } from 'solid-js';
import { decodeLink, encodeLink, isLink, type Link } from '../../query/link.ts';
import type { Origin } from '../../query/origin.ts';
import { isSparklisLink } from '../../query/sparklis/address.ts';
import type { Stop, Trail } from './session.ts';

/** What an entry of the browser's history knows of its neighbours. It outlives a reload. */
interface Entry {
  readonly behind?: boolean;
  readonly ahead?: boolean;
}

export interface Address extends Trail {
  /** Why the address cannot be read. The link in hand stays meanwhile. */
  readonly damage: Accessor<unknown>;
  /** The whole URL of the link in hand. */
  href(): string;
}

/** The trail that lives in the address bar, so that Back is undo. `home` is for a link with no origin. */
export function createAddress(home: Origin): Address {
  const [link, setLink] = createSignal<Stop>({ origin: home });
  const [entry, setEntry] = createSignal<Entry>({});
  const [damage, setDamage] = createSignal<unknown>();

  function read(unmarked: Entry): void {
    if (!history.state) history.replaceState(unmarked, '');
    batch(() => {
      setEntry(history.state as Entry);
      if (!isLink(location.href) && isSparklisLink(location.href)) return void translate(location.href);
      try {
        const found = location.hash || isLink(location.href) ? decodeLink(location.href) : {};
        setLink({ ...found, origin: found.origin ?? home });
        setDamage(undefined);
      } catch (error) {
        setDamage(error);
      }
    });
  }

  /** A link of Sparklis's gives way to our own for the same question. */
  async function translate(foreign: string): Promise<void> {
    try {
      const { stopFor } = await import('../sparql/importing.ts');
      if (location.href === foreign) replace(stopFor(foreign, home));
    } catch (error) {
      if (location.href === foreign) setDamage(error);
    }
  }

  const urlOf = (target: Link): string => new URL(location.pathname + encodeLink(target), location.href).href;

  function written(next: Stop): void {
    batch(() => {
      setLink(next);
      setEntry(history.state as Entry);
      setDamage(undefined);
    });
  }

  function replace(next: Stop): void {
    history.replaceState(entry(), '', urlOf(next));
    written(next);
  }

  const onMove = (): void => read({ behind: true });
  read({});
  addEventListener('popstate', onMove);
  onCleanup(() => removeEventListener('popstate', onMove));

  return {
    link,
    damage,
    href: () => urlOf(link()),
    canUndo: () => entry().behind === true,
    canRedo: () => entry().ahead === true,
    undo: () => entry().behind && history.back(),
    redo: () => entry().ahead && history.forward(),
    push(next) {
      const url = urlOf(next);
      history.replaceState({ ...entry(), ahead: true }, '');
      history.pushState({ behind: true }, '', url);
      written(next);
    },
    replace,
  };
}
