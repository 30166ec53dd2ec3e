import { createStore, del, get, keys, set, type UseStore } from 'idb-keyval';

/** A copy of a local file, which stands in IndexedDB under its name. */
export interface KeptFile {
  readonly file: File;
  readonly encoding?: string;
}

let opened: UseStore | undefined;

/** Another layout of the copies would take another store. */
function store(): UseStore {
  opened ??= createStore('querent', 'files-1');
  return opened;
}

export function recallFile(name: string): Promise<KeptFile | undefined> {
  return get(name, store());
}

/** Where the copy cannot be stored, any older one goes, or a reload would pass it off as this one. */
export async function keepFile(name: string, kept: KeptFile): Promise<void> {
  try {
    await set(name, kept, store());
  } catch (error) {
    await del(name, store());
    throw error;
  }
}

export async function forgetFilesBut(isWanted: (name: string) => boolean): Promise<void> {
  for (const name of await keys<string>(store())) if (!isWanted(name)) await del(name, store());
}
