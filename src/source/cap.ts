import { SourceError } from './source.ts';
import { ownLimit } from './syntax.ts';

/** One probe of this size clears all smaller results, round or not. */
const SMALL = 1000;

/**
 * The most rows that a server sends. Many cut a result there without a word, or in a header that a page cannot see,
 * so the cap is found by asking for more rows than a doubtful result has, with a query that reads no data.
 */
export class RowCap {
  readonly #count: (text: string) => Promise<number>;
  #cap: number | undefined;
  /** The most rows that have come at once. A shorter result was not cut. */
  #most = 2;
  #probing: Promise<void> | undefined;
  #refused = false;

  /** `count` runs a query and counts its rows. */
  constructor(count: (text: string) => Promise<number>) {
    this.#count = count;
  }

  /**
   * `declared` is the cap that the reply names, if any. A result that just fills the cap counts as cut, unless its
   * own LIMIT stops there: only the next page can tell.
   */
  async cuts(text: string, rows: number, declared?: number): Promise<boolean> {
    if (declared && rows >= declared) this.#cap = rows;
    this.#most = Math.max(this.#most, rows);
    if (rows >= ownLimit(text)) return false;
    while (this.#probing && this.#doubts(rows)) await this.#probing;
    if (this.#doubts(rows) && !this.#refused) {
      this.#probing = this.#probe(Math.max(rows, SMALL) + 1).finally(() => {
        this.#probing = undefined;
      });
      await this.#probing;
    }
    return rows === this.#cap || (this.#doubts(rows) && isRound(rows));
  }

  #doubts(rows: number): boolean {
    return rows !== this.#cap && rows >= this.#most && (rows <= SMALL || isRound(rows));
  }

  /** A probe that fails leaves the doubt, and then a round result counts as cut. */
  async #probe(wanted: number): Promise<void> {
    try {
      const rows = await this.#count(probeQuery(wanted));
      if (rows < this.#most && rows < wanted) this.#refused = true;
      else if (rows < wanted) this.#cap = rows;
      this.#most = Math.max(this.#most, rows);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      this.#refused = error.failure === 'refused' || error.failure === 'malformed';
    }
  }
}

/** As people set limits: 2,500 or 4,096, or one off such as 9,999. */
function isRound(rows: number): boolean {
  const nearThousand = rows > 900 && (rows + 1) % 1000 <= 2;
  return rows % 50 === 0 || nearThousand || (rows > 100 && Number.isInteger(Math.log2(rows)));
}

function probeQuery(rows: number): string {
  const digits = Array.from(String(rows), (_, place) => `VALUES ?d${place} { 0 1 2 3 4 5 6 7 8 9 }`);
  return `SELECT ?d0 { ${digits.join(' ')} } LIMIT ${rows}`;
}
