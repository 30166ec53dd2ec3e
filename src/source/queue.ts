import { ResultCache } from './cache.ts';
import { closedError, type RequestOptions, type Results, timeoutError } from './source.ts';

/** Runs a query. Its place in the queue stays taken until it settles, also after `signal` has aborted. */
type Run = (text: string, signal: AbortSignal) => Promise<Results>;

interface Caller {
  start(): void;
  resolve(results: Results): void;
  reject(error: unknown): void;
}

interface Job {
  readonly text: string;
  readonly callers: Set<Caller>;
  readonly controller: AbortController;
}

/**
 * Runs a few queries at a time, in order, and caches their results. Callers of the same query share one request,
 * which is dropped or aborted when the last of them gives up. A time limit runs from when the request starts.
 */
export class QueryQueue {
  readonly cache = new ResultCache();
  readonly #jobs = new Map<string, Job>();
  readonly #waiting = new Set<Job>();
  readonly #run: Run;
  #free: number;
  #closed = false;

  constructor(parallel: number, run: Run) {
    this.#free = parallel;
    this.#run = run;
  }

  async select(text: string, options: RequestOptions = {}): Promise<Results> {
    options.signal?.throwIfAborted();
    if (this.#closed) throw closedError();
    const cached = this.cache.get(text);
    if (cached) return cached;
    const results = this.#join(this.#jobs.get(text) ?? this.#enqueue(text), options);
    this.#advance();
    return results;
  }

  close(): void {
    this.#closed = true;
    this.cache.clear();
    for (const job of this.#jobs.values()) for (const caller of job.callers) caller.reject(closedError());
  }

  #enqueue(text: string): Job {
    const job: Job = { text, callers: new Set(), controller: new AbortController() };
    this.#jobs.set(text, job);
    this.#waiting.add(job);
    return job;
  }

  #join(job: Job, { signal, timeLimit = Number.POSITIVE_INFINITY }: RequestOptions): Promise<Results> {
    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const abort = (): void => caller.reject(signal?.reason);
      const leave = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', abort);
        job.callers.delete(caller);
        if (job.callers.size === 0) this.#drop(job);
      };
      const caller: Caller = {
        start() {
          if (timeLimit < 2 ** 31) timer = setTimeout(() => caller.reject(timeoutError(timeLimit)), timeLimit);
        },
        resolve(results) {
          leave();
          resolve(results);
        },
        reject(error) {
          leave();
          reject(error);
        },
      };
      signal?.addEventListener('abort', abort);
      job.callers.add(caller);
      if (!this.#waiting.has(job)) caller.start();
    });
  }

  #drop(job: Job): void {
    this.#jobs.delete(job.text);
    this.#waiting.delete(job);
    job.controller.abort();
  }

  #advance(): void {
    for (const job of this.#waiting) {
      if (this.#free === 0) return;
      this.#waiting.delete(job);
      this.#free--;
      void this.#perform(job).finally(() => {
        this.#free++;
        this.#advance();
      });
    }
  }

  async #perform({ text, callers, controller }: Job): Promise<void> {
    for (const caller of callers) caller.start();
    try {
      // An abandoned request for the same query may have ended while this one waited.
      const results = this.cache.get(text) ?? (await this.#run(text, controller.signal));
      if (!this.#closed) this.cache.set(text, results);
      for (const caller of callers) caller.resolve(results);
    } catch (error) {
      for (const caller of callers) caller.reject(error);
    }
  }
}
