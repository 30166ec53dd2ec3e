import { type Accessor, createEffect, createSignal, onCleanup, untrack } from 'solid-js';
import type { Origin } from '../../query/origin.ts';
import type { Memory } from '../sources/connection.ts';
import { type Means, missingFiles } from '../sources/means.ts';
import { type Collection, filesNamedIn, withSource } from './collection.ts';
import { forgetFilesBut, type KeptFile, keepFile, recallFile } from './files.ts';
import { createStored, type Stored } from './storage.ts';

/** All that the app keeps in the browser: saved queries, recent sources, and copies of the local files that they name. */
export interface Keeper extends Stored, Memory {
  /** The open files that have no copy, and so will not outlive the page. */
  readonly unkept: Accessor<readonly string[]>;
  dismissUnkept(): void;
  /** The open files that were read from their copies, and so may be older than those on the disk. */
  readonly reread: Accessor<readonly File[]>;
  /** Whether some saved query is in memory alone. */
  isAtRisk(): boolean;
}

export function createKeeper(): Keeper {
  const stored = createStored();
  const [unkept, setUnkept] = createSignal<readonly string[]>([]);
  const [hasNewQueries, setHasNewQueries] = createSignal(false);
  /** The copies that are known to be in storage. */
  const copies = new Map<string, KeptFile>();
  const recalled = new WeakSet<File>();
  const [reread, setReread] = createSignal<readonly File[]>([]);
  const isAtRisk = (): boolean => hasNewQueries() && stored.fault() !== undefined;

  createEffect(() => {
    if (!isAtRisk()) return;
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', askFirst);
    onCleanup(() => removeEventListener('beforeunload', askFirst));
  });

  function change(edit: (collection: Collection) => Collection): void {
    const before = stored.collection();
    const isNew = edit(before).queries.some((query) => !before.queries.includes(query));
    stored.change(edit);
    setHasNewQueries((had) => stored.fault() !== undefined && (had || isNew));
    if (stored.fault() === undefined) prune(filesNamedIn(stored.collection()));
  }

  /** A copy lasts as long as a saved query or a recent source needs it. One that stays by a fault goes next time. */
  function prune(needed: ReadonlySet<string>): void {
    for (const name of copies.keys()) if (!needed.has(name)) copies.delete(name);
    forgetFilesBut((name) => filesNamedIn(untrack(stored.collection)).has(name)).catch(console.warn);
  }

  async function recall(origin: Origin, means: Means): Promise<Means> {
    const [files, encodings] = [new Map(means.files), new Map(means.encodings)];
    for (const name of missingFiles(origin, means)) {
      // Blocked storage has no copy, and the user is asked for the file.
      const kept = await recallFile(name).catch(() => undefined);
      if (!kept) continue;
      files.set(name, kept.file);
      encodings.set(name, kept.encoding);
      copies.set(name, kept);
      recalled.add(kept.file);
    }
    return { ...means, files, encodings };
  }

  async function remember(origin: Origin, { files, encodings }: Means): Promise<void> {
    setUnkept([]);
    setReread([]);
    if (origin.kind === 'demo') return;
    change((collection) => withSource(collection, origin));
    const names = origin.kind === 'files' ? origin.files.flatMap(({ name, url }) => (url ? [] : [name])) : [];
    for (const name of names) {
      const file = files.get(name);
      if (!(file instanceof File)) continue;
      if (recalled.has(file)) setReread((others) => [...others, file]);
      await copy(name, { file, encoding: encodings.get(name) });
    }
  }

  async function copy(name: string, kept: KeptFile): Promise<void> {
    const known = copies.get(name);
    if (known?.file === kept.file && known.encoding === kept.encoding) return;
    try {
      await keepFile(name, kept);
      copies.set(name, kept);
    } catch {
      setUnkept((names) => [...names, name]);
    }
  }

  return { ...stored, change, recall, remember, unkept, reread, isAtRisk, dismissUnkept: () => setUnkept([]) };
}
