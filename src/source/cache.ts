import type { Results } from './source.ts';

/** In cells, which take some hundred bytes each. */
const CAPACITY = 400_000;
/** An endpoint's data may change while a page stays open. */
const LIFETIME = 10 * 60_000;
const CHANGING = /\b(RAND|NOW|(STR)?UUID)\s*\(/i;

interface Entry {
  readonly results: Results;
  readonly weight: number;
  readonly expiry: number;
}

/** Results by the text of their query. The least recently used go first. */
export class ResultCache {
  readonly #entries = new Map<string, Entry>();
  #weight = 0;

  get(text: string): Results | undefined {
    const entry = this.#entries.get(text);
    if (!entry) return undefined;
    this.#delete(text);
    if (entry.expiry < Date.now()) return undefined;
    this.#add(text, entry);
    return entry.results;
  }

  set(text: string, results: Results): void {
    const weight = results.rows.length * Math.max(1, results.variables.length) + Math.ceil(text.length / 50);
    if (weight > CAPACITY / 2 || CHANGING.test(text)) return;
    this.#delete(text);
    this.#add(text, { results, weight, expiry: Date.now() + LIFETIME });
    for (const oldest of this.#entries.keys()) {
      if (this.#weight <= CAPACITY) break;
      this.#delete(oldest);
    }
  }

  clear(): void {
    this.#entries.clear();
    this.#weight = 0;
  }

  #add(text: string, entry: Entry): void {
    this.#entries.set(text, entry);
    this.#weight += entry.weight;
  }

  #delete(text: string): void {
    this.#weight -= this.#entries.get(text)?.weight ?? 0;
    this.#entries.delete(text);
  }
}
