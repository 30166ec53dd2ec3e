import { type Accessor, batch, createComputed, createMemo, createSignal, on, onCleanup } from 'solid-js';

export type Status = 'idle' | 'pending' | 'failed' | 'cancelled';

/** Work of which only the latest run counts. Starting a run aborts the one under way. */
export interface Job {
  readonly status: Accessor<Status>;
  /** Why the latest run failed. */
  readonly error: Accessor<unknown>;
  /** Calls `done` with the result, unless the run has failed or been aborted. */
  start<T>(work: (signal: AbortSignal) => Promise<T>, done?: (value: T) => void): void;
  cancel(): void;
  /** Reports work that could not even start. */
  fail(error: unknown): void;
  /** Aborts any run, and forgets how the last one ended. */
  reset(): void;
}

export function createJob(): Job {
  const [state, setState] = createSignal<{ status: Status; error?: unknown }>({ status: 'idle' });
  let running: AbortController | undefined;

  const abort = (): void => {
    running?.abort();
    running = undefined;
  };
  const stop = (status: Status, error?: unknown): void => {
    abort();
    setState({ status, error });
  };
  onCleanup(abort);

  async function run<T>(work: (signal: AbortSignal) => Promise<T>, done?: (value: T) => void): Promise<void> {
    stop('pending');
    const controller = new AbortController();
    running = controller;
    try {
      const value = await work(controller.signal);
      if (controller.signal.aborted) return;
      running = undefined;
      batch(() => {
        setState({ status: 'idle' });
        done?.(value);
      });
    } catch (error) {
      if (!controller.signal.aborted) setState({ status: 'failed', error });
    }
  }

  return {
    status: () => state().status,
    error: () => state().error,
    start: (work, done) => void run(work, done),
    cancel: () => running && stop('cancelled'),
    fail: (error) => stop('failed', error),
    reset: () => stop('idle'),
  };
}

/** A value that is worked out anew whenever its request changes. */
export interface Task<T> extends Pick<Job, 'status' | 'error' | 'cancel'> {
  /** The latest result. Unless the status is `idle`, it belongs to an earlier request. */
  readonly value: Accessor<T | undefined>;
  retry(): void;
}

/** While there is no request, there is no value. */
export function createTask<Request, T>(
  request: Accessor<Request | undefined>,
  work: (request: Request, signal: AbortSignal) => Promise<T>,
): Task<T> {
  const job = createJob();
  const [value, setValue] = createSignal<T>();

  function run(asked: Request | undefined): void {
    if (asked === undefined) {
      job.reset();
      setValue(undefined);
    } else {
      job.start(
        (signal) => work(asked, signal),
        (result) => setValue(() => result),
      );
    }
  }
  const current = createMemo(request);
  createComputed(on(current, run));

  return { value, status: job.status, error: job.error, cancel: job.cancel, retry: () => run(current()) };
}
