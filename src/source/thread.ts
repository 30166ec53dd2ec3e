import { proxy, type Remote, wrap } from 'comlink';
import { InputError, messageOf } from '../rdf/errors.ts';
import { EncodingError } from './encoding.ts';
import type { LoadOptions, Progress, RdfFile } from './file.ts';
import { ExhaustedError, SourceError } from './source.ts';
import type { WorkerApi } from './worker.ts';

/** The page's side of one worker. Ending it fails whatever it was still doing. */
export class StoreThread {
  readonly #worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  readonly #api: Remote<WorkerApi> = wrap(this.#worker);
  readonly #ended = new AbortController();

  constructor() {
    this.#worker.addEventListener('error', ({ message }) => {
      this.end(new SourceError('unreachable', `The embedded store stopped: ${message ?? 'its script did not load'}.`));
    });
  }

  get ended(): boolean {
    return this.#ended.signal.aborted;
  }

  async load(files: readonly RdfFile[], options: LoadOptions): Promise<readonly string[]> {
    const { graphs, encoding, signal, onProgress } = options;
    const cancel = (): void => this.end(signal?.reason);
    let loading = true;
    // Progress comes on a channel of its own, and may arrive after the end.
    const report = (progress: Progress): void => (loading ? onProgress?.(progress) : undefined);
    signal?.addEventListener('abort', cancel);
    try {
      // Copied into plain objects, since a reactive proxy cannot be posted.
      const plain = files.map(({ name, bytes, base }) => ({ name, bytes, base }));
      return await this.#call(this.#api.load(plain, { graphs: [...(graphs ?? [])], encoding }, proxy(report)));
    } catch (error) {
      this.end(error);
      throw error;
    } finally {
      loading = false;
      signal?.removeEventListener('abort', cancel);
    }
  }

  query(text: string): Promise<string> {
    return this.#call(this.#api.query(text));
  }

  end(reason: unknown): void {
    this.#worker.terminate();
    this.#ended.abort(reason);
  }

  #call<Result>(reply: Promise<Result>): Promise<Result> {
    const { signal } = this.#ended;
    return new Promise((resolve, reject) => {
      const fail = (): void => reject(signal.reason);
      if (signal.aborted) fail();
      signal.addEventListener('abort', fail);
      reply.then(resolve, (error) => reject(revived(error))).finally(() => signal.removeEventListener('abort', fail));
    });
  }
}

/** Only an error's name and message cross from the worker. */
function revived(cause: unknown): Error {
  const message = messageOf(cause);
  switch (cause instanceof Error && cause.name) {
    case 'InputError':
      return new InputError(message);
    case 'EncodingError':
      return new EncodingError(message);
    case 'ExhaustedError':
      return new ExhaustedError();
    case 'SourceError':
      return new SourceError('refused', message);
    default:
      return new SourceError('unreachable', `The embedded store failed: ${message}`, { cause });
  }
}
