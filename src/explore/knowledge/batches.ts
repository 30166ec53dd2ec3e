import type { Select } from '../../plan/plan.ts';
import type { Solution } from '../../rdf/term.ts';

/** The rows of each plan; or nothing, if they must be run one by one. */
type Run = (plans: readonly Select[], signal: AbortSignal) => Promise<readonly (readonly Solution[])[] | undefined>;

interface Batch {
  /** By their text. */
  readonly plans: Map<string, Select>;
  readonly results: Promise<readonly (readonly Solution[])[] | undefined>;
  readonly stop: AbortController;
  waiting: number;
}

/** In characters. Longer requests gain little, and servers take long to compile them. */
const MOST_TEXT = 60_000;

/** Gathers the plans that are asked for at one moment, so that they cost one request. */
export class Batches {
  readonly #run: Run;
  /** Those that have not ended. Only the last may still take plans. */
  readonly #batches = new Set<Batch>();
  #open: Batch | undefined;

  constructor(run: Run) {
    this.#run = run;
  }

  /** A batch is abandoned once nobody waits for it. */
  async add(text: string, plan: Select, signal?: AbortSignal): Promise<readonly Solution[] | undefined> {
    signal?.throwIfAborted();
    const live = [...this.#batches].filter(({ stop }) => !stop.signal.aborted);
    const batch = live.find(({ plans }) => plans.has(text)) ?? this.#withRoomFor(text);
    batch.plans.set(text, plan);
    batch.waiting++;
    const leave = (): void => {
      if (--batch.waiting === 0) batch.stop.abort(signal?.reason);
    };
    signal?.addEventListener('abort', leave);
    try {
      const results = await batch.results;
      signal?.throwIfAborted();
      return results?.[[...batch.plans.keys()].indexOf(text)];
    } finally {
      signal?.removeEventListener('abort', leave);
    }
  }

  #withRoomFor(text: string): Batch {
    const open = this.#open;
    if (open && !open.stop.signal.aborted && [...open.plans.keys(), text].join('').length <= MOST_TEXT) return open;
    const [plans, stop] = [new Map<string, Select>(), new AbortController()];
    const results = new Promise((resolve) => setTimeout(resolve))
      .then(() => {
        if (this.#open === batch) this.#open = undefined;
        return this.#run([...plans.values()], stop.signal);
      })
      .finally(() => this.#batches.delete(batch));
    const batch: Batch = { plans, results, stop, waiting: 0 };
    this.#batches.add(batch);
    this.#open = batch;
    return batch;
  }
}
