import * as fs from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError, messageOf } from '../rdf/errors.ts';
import { checkSize, type LoadOptions, type RdfFile } from './file.ts';
import { decodeResults } from './results.ts';
import { closedError, EMBEDDED, ExhaustedError, type Source } from './source.ts';
import { type LoadedStore, loadStore } from './store.ts';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export async function readFile(path: string): Promise<RdfFile> {
  try {
    checkSize(path, (await fs.stat(path)).size);
    return { name: basename(path), bytes: await fs.readFile(path) };
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    const code = cause instanceof Error && 'code' in cause ? String(cause.code) : '';
    throw new InputError(`Cannot read ${path}: ${REASONS[code] ?? messageOf(cause)}.`, { cause });
  }
}

/**
 * Loads files into this process. A query that has started runs to its end, whatever its time limit, and one that
 * exhausts the memory closes the source.
 */
export async function openFiles(files: readonly RdfFile[], options: LoadOptions = {}): Promise<Source> {
  const { Store } = await import('oxigraph');
  let store: LoadedStore | undefined = await loadStore(Store, files, options);
  const { graphs } = store;
  return {
    traits: EMBEDDED,
    async select(text, { signal } = {}) {
      signal?.throwIfAborted();
      if (!store) throw closedError();
      try {
        return decodeResults(JSON.parse(store.query(text)));
      } catch (error) {
        if (error instanceof ExhaustedError) store = undefined;
        throw error;
      }
    },
    graphs: async () => graphs,
    close() {
      store?.close();
      store = undefined;
    },
  };
}
