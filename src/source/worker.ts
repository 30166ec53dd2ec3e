import { expose } from 'comlink';
import init, { Store } from 'oxigraph/web.js';
import wasm from 'oxigraph/web_bg.wasm?url';
import type { LoadOptions, RdfFile } from './file.ts';
import type { StoreClass } from './loader.ts';
import { closedError } from './source.ts';
import { type LoadedStore, loadStore } from './store.ts';

let store: LoadedStore | undefined;

const api = {
  /** Gives the named graphs. */
  async load(
    files: readonly RdfFile[],
    settings: Pick<LoadOptions, 'graphs' | 'encoding'>,
    onProgress: LoadOptions['onProgress'],
  ): Promise<readonly string[]> {
    await init({ module_or_path: wasm });
    store = await loadStore(Store as StoreClass, files, { ...settings, onProgress });
    return store.graphs;
  },

  query(text: string): string {
    if (!store) throw closedError();
    return store.query(text);
  },
};

export type WorkerApi = typeof api;

expose(api);
