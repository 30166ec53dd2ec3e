import { type Accessor, batch, createSignal, onCleanup, untrack } from 'solid-js';
import { decodeLink, encodeLink, isLink, type Link } from '../../query/link.ts';
import type { Origin } from '../../query/origin.ts';
import { isSparklisLink } from '../../query/sparklis/address.ts';
import type { Stop, Trail } from './session.ts';

/** The place of an entry in the browser's history, and that of the last. It outlives a reload. */
interface Entry {
  readonly index: number;
  readonly last: number;
}

const FIRST: Entry = { index: 0, last: 0 };

function following({ index }: Entry): Entry {
  return { index: index + 1, last: index + 1 };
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
  const [entry, setEntry] = createSignal(FIRST);
  const [damage, setDamage] = createSignal<unknown>();

  function read(place: Entry): void {
    history.replaceState(place, '');
    batch(() => {
      setEntry(place);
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

  // An entry with no state is one that the user made, by editing the address.
  const onMove = ({ state }: PopStateEvent): void =>
    read(state ? { ...state, last: untrack(entry).last } : following(untrack(entry)));
  read(history.state ?? FIRST);
  addEventListener('popstate', onMove);
  onCleanup(() => removeEventListener('popstate', onMove));

  const canUndo = (): boolean => entry().index > 0;
  const canRedo = (): boolean => entry().index < entry().last;

  return {
    link,
    damage,
    href: () => urlOf(link()),
    canUndo,
    canRedo,
    undo: () => canUndo() && history.back(),
    redo: () => canRedo() && history.forward(),
    push(next) {
      history.pushState(following(entry()), '', urlOf(next));
      written(next);
    },
    replace,
  };
}
