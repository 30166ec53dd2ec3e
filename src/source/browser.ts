import type { LoadOptions, RdfFile } from './file.ts';
import { QueryQueue } from './queue.ts';
import { decodeResults } from './results.ts';
import { closedError, EMBEDDED, ExhaustedError, type RequestOptions, type Results, type Source } from './source.ts';
import { StoreThread } from './thread.ts';

/** Stale queries are abandoned all the time, and most end within this many milliseconds. */
const GRACE = 1500;

/** Loads files into a Web Worker of their own, so that a load that fails leaves other sources as they were. */
export async function openFiles(files: readonly RdfFile[], options: LoadOptions = {}): Promise<Source> {
  options.signal?.throwIfAborted();
  const started = performance.now();
  const thread = new StoreThread();
  const graphs = await thread.load(files, options);
  const settings = { graphs: options.graphs, encoding: options.encoding };
  // Waiting for a query is worth as long as it would take to load the files again.
  const grace = Math.max(GRACE, performance.now() - started);
  return new WorkerSource(thread, graphs, grace, (fresh) => fresh.load(files, settings));
}

/** Oxigraph cannot be interrupted, so a runaway query ends its worker, and a new worker loads the files again. */
class WorkerSource implements Source {
  readonly traits = EMBEDDED;
  readonly #queue = new QueryQueue(1, (text, signal) => this.#run(text, signal));
  readonly #graphs: readonly string[];
  readonly #grace: number;
  readonly #load: (thread: StoreThread) => Promise<unknown>;
  #thread: StoreThread;
  #closed = false;

  constructor(
    thread: StoreThread,
    graphs: readonly string[],
    grace: number,
    load: (thread: StoreThread) => Promise<unknown>,
  ) {
    this.#thread = thread;
    this.#graphs = graphs;
    this.#grace = grace;
    this.#load = load;
  }

  select(text: string, options?: RequestOptions): Promise<Results> {
    return this.#queue.select(text, options);
  }

  async graphs(): Promise<readonly string[]> {
    return this.#graphs;
  }

  close(): void {
    this.#closed = true;
    this.#queue.close();
    this.#thread.end(closedError());
  }

  async #run(text: string, signal: AbortSignal): Promise<Results> {
    // If the last reload failed, this query tries again and hears why.
    if (this.#thread.ended) await this.#reload();
    signal.throwIfAborted();
    const thread = this.#thread;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const abandon = (): void => {
      timer = setTimeout(() => thread.end(signal.reason), this.#grace);
    };
    signal.addEventListener('abort', abandon);
    try {
      return decodeResults(JSON.parse(await thread.query(text)));
    } catch (error) {
      if (error instanceof ExhaustedError) thread.end(error);
      // Reloading here keeps the wait out of the next query's time limit.
      else if (thread.ended) await this.#reload();
      throw error;
    } finally {
      signal.removeEventListener('abort', abandon);
      clearTimeout(timer);
    }
  }

  async #reload(): Promise<void> {
    if (this.#closed) throw closedError();
    this.#queue.cache.clear(); // Blank nodes get new labels.
    this.#thread = new StoreThread();
    await this.#load(this.#thread);
  }
}
