import { type Accessor, createSignal, onCleanup } from 'solid-js';
import { type Collection, NOTHING, readCollection, writeCollection } from './collection.ts';

const KEY = 'querent.saved';

type Change = (collection: Collection) => Collection;

/** The collection in the browser's storage, which all its tabs share. */
export interface Stored {
  /** With the changes that could not be stored. */
  readonly collection: Accessor<Collection>;
  /** Why some changes are in memory alone. An `InputError` means that what is stored cannot be read. */
  readonly fault: Accessor<unknown>;
  change(change: Change): void;
}

/** Changes that storage refuses wait in memory, and go with the next one. What cannot be read is never written over. */
export function createStored(): Stored {
  const [collection, setCollection] = createSignal(NOTHING);
  const [fault, setFault] = createSignal<unknown>();
  let waiting: Change[] = [];

  function synchronize(): void {
    const changed = (base: Collection): Collection => waiting.reduce((last, change) => change(last), base);
    let stored = NOTHING;
    try {
      const text = localStorage.getItem(KEY);
      if (text !== null) stored = readCollection(text);
      if (waiting.length) localStorage.setItem(KEY, writeCollection(changed(stored)));
      stored = changed(stored);
      waiting = [];
      setFault(undefined);
    } catch (error) {
      setFault(error);
    }
    setCollection(changed(stored));
  }

  const onStorage = ({ key }: StorageEvent): void => void ((key ?? KEY) === KEY && synchronize());
  synchronize();
  addEventListener('storage', onStorage);
  onCleanup(() => removeEventListener('storage', onStorage));

  return {
    collection,
    fault,
    change(change) {
      waiting.push(change);
      synchronize();
    },
  };
}
