import { rowsByBranch, sideBySide } from '../../plan/branches.ts';
import { select, variable } from '../../plan/build.ts';
import { type Dialect, dialectOf } from '../../plan/dialects.ts';
import type { Select } from '../../plan/plan.ts';
import { sealed } from '../../plan/sealing.ts';
import type { Solution } from '../../rdf/term.ts';
import { ResultCache } from '../../source/cache.ts';
import { type RequestOptions, type Results, type Source, SourceError } from '../../source/source.ts';
import { writeSparql } from '../../sparql/write.ts';
import { Batches } from './batches.ts';

/** How long to wait for what can be done without, or sampled instead. */
const BUDGET = 1500;
const LEAST_CAP = 2000;

/** Runs plans on a source. */
export class Client {
  readonly source: Source;
  readonly dialect: Dialect;
  /** The most rows that the server sends at once, from the time that it has cut a result. */
  cap = Number.POSITIVE_INFINITY;
  /** A request has run out of its budget here, so the graph is large. */
  isSlow = false;
  #requests = 0;
  readonly #batches = new Batches((plans, signal) => this.#together(plans, signal));
  /** The source's own cache knows these only by the request that they shared. */
  readonly #gathered = new ResultCache();

  constructor(source: Source) {
    this.source = source;
    this.dialect = dialectOf(source.traits.engine);
  }

  /** One request, whose result may be cut. */
  async select(plan: Select, options: RequestOptions = {}): Promise<Results> {
    const results = await this.source.select(writeSparql(sealed(this.#withinSortLimit(plan), this.dialect)), options);
    if (results.cut) this.cap = Math.min(this.cap, results.rows.length);
    return this.dialect.stableBlanks ? results : { ...results, rows: apart(results.rows, this.#requests++) };
  }

  /** All the rows of a plan that gives distinct ones, in as many requests as that takes. */
  async all(plan: Select, options: RequestOptions = {}): Promise<readonly Solution[]> {
    const first = await this.select(plan, options);
    if (!first.cut) return first.rows;
    const names = plan.outputs.map((output) => output.variable);
    const orderBy = [...(plan.orderBy ?? []), ...names.map((name) => ({ value: variable(name) }))];
    const sorted = plan.orderBy ? { ...plan, orderBy } : select(names, [plan], { orderBy });
    const end = plan.limit ?? Number.POSITIVE_INFINITY;
    const rows: Solution[] = [];
    for (let full = true; full && rows.length < end; ) {
      const limit = Math.min(this.cap, end - rows.length);
      const page = await this.select({ ...sorted, offset: rows.length, limit }, options);
      for (const row of page.rows) rows.push(row);
      full = page.rows.length > 0 && (page.cut || page.rows.length === limit);
    }
    return rows;
  }

  /**
   * An endpoint gets the plans that are asked for at one moment as one request, unless it is so large that one of
   * them may hold up the others, or cuts its results so short that they would not fit.
   */
  get gathers(): boolean {
    return !this.source.traits.embedded && !this.isSlow && this.cap >= LEAST_CAP;
  }

  /** All the rows, in no order, perhaps in a request that other plans share. */
  async gathered(plan: Select, options: RequestOptions = {}): Promise<readonly Solution[]> {
    if (!this.gathers) return this.all(plan, options);
    const text = writeSparql(plan);
    const known = this.#gathered.get(text)?.rows;
    if (known) return known;
    const rows = (await this.#batches.add(text, plan, options.signal)) ?? (await this.all(plan, options));
    this.#gathered.set(text, { variables: [], rows, cut: false });
    return rows;
  }

  /** All the rows, in no order; or nothing, if an endpoint cannot give them within a short time. */
  async ifQuick(plan: Select, signal?: AbortSignal): Promise<readonly Solution[] | undefined> {
    try {
      return await this.gathered(plan, { signal, timeLimit: this.source.traits.embedded ? undefined : BUDGET });
    } catch (error) {
      if (!isTimeout(error)) throw error;
      this.isSlow = true;
      return undefined;
    }
  }

  /** What fails together is tried again apart, where each plan meets its own error or time limit. */
  async #together(plans: readonly Select[], signal: AbortSignal): Promise<Solution[][] | undefined> {
    if (plans.length < 2) return undefined;
    try {
      const { rows, cut } = await this.select(sideBySide(plans), { signal, timeLimit: BUDGET });
      return cut ? undefined : rowsByBranch(rows, plans.length);
    } catch (error) {
      if (error instanceof SourceError && (error.failure === 'timeout' || error.failure === 'refused'))
        return undefined;
      throw error;
    }
  }

  #withinSortLimit(plan: Select): Select {
    const { offset = 0, limit, orderBy, outputs } = plan;
    if (!orderBy?.length || offset + (limit ?? 0) <= (this.dialect.sortLimit ?? Number.POSITIVE_INFINITY)) return plan;
    const names = outputs.map((output) => output.variable);
    return select(names, [{ ...plan, offset: undefined, limit: undefined }], { offset, limit });
  }
}

export function isTimeout(error: unknown): boolean {
  return error instanceof SourceError && error.failure === 'timeout';
}

/** The number in a row's variable. */
export function countIn(row: Solution | undefined, name: string): number {
  return Number(row?.[name]?.value ?? 0);
}

/** Where labels last for one result only, two results may use one label for two nodes. */
function apart(rows: readonly Solution[], request: number): readonly Solution[] {
  return rows.map((row) => {
    const blanks = Object.entries(row).filter(([, term]) => term?.kind === 'blank');
    const renamed = blanks.map(([name, term]) => [name, { kind: 'blank', value: `r${request}_${term?.value}` }]);
    return blanks.length ? { ...row, ...Object.fromEntries(renamed) } : row;
  });
}
