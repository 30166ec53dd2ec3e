import { nestedTable } from '../../nest/nest.ts';
import type { Row, Table } from '../../nest/table.ts';
import { rowsByBranch, sideBySide } from '../../plan/branches.ts';
import type { Select } from '../../plan/plan.ts';
import type { WideTable } from '../../plan/ranking.ts';
import { type Iri, isValue, type Solution } from '../../rdf/term.ts';
import type { Results } from '../../source/source.ts';
import { type Client, countIn } from '../knowledge/client.ts';
import type { Labels } from '../knowledge/labels.ts';
import type { Assembly } from './assembly.ts';
import type { BlockPlans, Range } from './blocks.ts';

/** A table of up to this many rows is fetched at once, and set in the order of its labels. */
const SHORT_TABLE = 300;
/** The rows of the first page, before anything is known of how much lies under each. */
const FIRST_PAGE = 15;
/** Later pages aim at this share of the budget, and grow by at most this factor. */
const FILL = 0.6;
const GROWTH = 8;
/** The most things of one nested column whose labels are asked for along with the first page. */
const EARLY_LABELS = 1000;

export interface Fetching {
  readonly client: Client;
  readonly labels: Labels;
  readonly assembly: Assembly;
  /** The most rows to move in one request. */
  readonly budget: number;
  /** All rows will be read. */
  readonly bulk: boolean;
  /** The labels of the outer rows are unlikely to be known from an earlier step. */
  readonly labelsKeys: boolean;
}

/**
 * Reads one table of an answer, a run of its rows at a time. The tables under a run come in one request, side by
 * side. Where they do not fit, the run is halved; and the tables under a single row that does not fit are paged too.
 */
export class Pages {
  readonly #fetching: Fetching;
  readonly #plans: BlockPlans;
  /** Its first rows without their nested tables, kept where they can be used again. */
  #keys: readonly Solution[] = [];
  /** How many rows with their nested tables are likely to fit in a request. */
  #span: number;

  constructor(fetching: Fetching, plans: BlockPlans) {
    this.#fetching = fetching;
    this.#plans = plans;
    this.#span = fetching.bulk && fetching.client.source.traits.embedded ? SHORT_TABLE : FIRST_PAGE;
  }

  /** `knownSize` spares a count. */
  async open(signal?: AbortSignal, knownSize?: number): Promise<Table> {
    const { client, budget, bulk, labelsKeys } = this.#fetching;
    const { block } = this.#plans;
    const most = block.first ?? Number.POSITIVE_INFINITY;
    const limit = Math.min(most, bulk ? budget : SHORT_TABLE + 1);
    const first = { offset: 0, limit };
    const { rows: keys, cut } = await this.#withLabels(
      this.#plans.keys(first),
      () => (labelsKeys ? this.#plans.keyThings(first) : []),
      signal,
    );
    const isAll = !cut && (keys.length < limit || keys.length === most);
    if (this.#isSelfContained(keys))
      this.#keys = isAll && keys.length <= SHORT_TABLE ? await this.#asRead(keys, signal) : keys;
    if (keys.length === 0) return { rows: [] };
    const counted = async (): Promise<number> =>
      Math.min(most, knownSize ?? countIn((await client.gathered(this.#plans.size(), { signal }))[0], 'size'));
    const [size, rows] = await Promise.all([isAll ? keys.length : counted(), this.#read(0, keys.length, signal, keys)]);
    if (rows.length >= size) return { rows };
    return {
      rows,
      rest: { size, read: (offset, count, stop) => this.#read(offset, Math.min(count, size - offset), stop) },
    };
  }

  /** A few rows in no order, for a source that cannot sort them all in time. */
  async sample(signal?: AbortSignal): Promise<readonly Row[]> {
    const { rows } = await this.#fetching.client.select(this.#plans.anyKeys(SHORT_TABLE), { signal });
    this.#keys = await this.#asRead(
      rows.filter((key) => this.#isSelfContained([key])),
      signal,
    );
    return this.#keys.length ? this.#read(0, this.#keys.length, signal) : [];
  }

  async #asRead(keys: readonly Solution[], signal?: AbortSignal): Promise<readonly Solution[]> {
    await this.#label(keys, signal);
    return this.#fetching.assembly.sorted(this.#plans.block, keys, this.#plans.sortKeys);
  }

  /** Whether these rows can be completed without being found again by their position. */
  #isSelfContained(keys: readonly Solution[]): boolean {
    return this.#plans.block.children.length === 0 || this.#things(keys).length === keys.length;
  }

  #things(keys: readonly Solution[]): Iri[] {
    return keys.flatMap(({ [this.#plans.head]: term }) => (isValue(term) && term.kind === 'iri' ? [term] : []));
  }

  async #read(
    offset: number,
    wanted: number,
    signal?: AbortSignal,
    fetched: readonly Solution[] = [],
  ): Promise<readonly Row[]> {
    const { client, budget, assembly } = this.#fetching;
    const { block } = this.#plans;
    const limit = Math.min(wanted, block.children.length ? this.#span : budget);
    const known = (this.#keys.length ? this.#keys : fetched).slice(offset, offset + limit);
    const keys = known.length ? known : (await client.select(this.#plans.keys({ offset, limit }), { signal })).rows;
    if (block.children.length === 0) {
      await this.#label(keys, signal);
      return assembly.rows(block, keys, [], []);
    }
    for (let run = keys; run.length; run = run.slice(0, Math.ceil(run.length / 2))) {
      const range = { offset, limit: run.length };
      const rows = await this.#together(run, range, signal);
      if (rows) return rows;
      this.#span = Math.ceil(run.length / 2);
      if (run.length === 1) return Promise.all(run.map((key) => this.#apart(key, this.#narrowed(run, range), signal)));
    }
    return [];
  }

  #narrowed(keys: readonly Solution[], range: Range): WideTable {
    return this.#isSelfContained(keys) ? this.#plans.among(this.#things(keys)) : this.#plans.at(range);
  }

  /** A blank node's label means nothing in another request, so such rows come again with their nested tables. */
  async #together(keys: readonly Solution[], range: Range, signal?: AbortSignal): Promise<Row[] | undefined> {
    const { client, assembly } = this.#fetching;
    const budget = Math.min(this.#fetching.budget, client.cap);
    const again = this.#isSelfContained(keys) ? [] : [this.#plans.keys(range)];
    const narrowed = this.#narrowed(keys, range);
    const branches = this.#plans.branches(narrowed);
    const plans = [...branches.map((branch) => branch.rows), ...again];
    const things = (): Select[] => (range.offset === 0 ? this.#plans.nestedThings(narrowed, EARLY_LABELS) : []);
    const { rows, cut } = await this.#withLabels(sideBySide(plans, budget), things, signal);
    if (cut || rows.length >= budget) return undefined;
    const fitting = Math.floor((FILL * budget * keys.length) / Math.max(1, rows.length));
    this.#span = Math.max(1, Math.min(fitting, this.#span * GROWTH));
    await this.#label([...keys, ...rows], signal);
    const fetched = rowsByBranch(rows, plans.length);
    const { block, sortKeys } = this.#plans;
    const own = again.length ? assembly.sorted({ ...block, first: keys.length }, fetched.at(-1) ?? [], sortKeys) : keys;
    return assembly.rows(block, own, branches, fetched);
  }

  async #apart(key: Solution, rows: WideTable, signal?: AbortSignal): Promise<Row> {
    const { block } = this.#plans;
    const opened = block.children.map(async (child) => {
      const table = await new Pages(this.#fetching, this.#plans.under(child, rows)).open(signal);
      return table.rest ? table : nestedTable(table.rows);
    });
    const [tables] = await Promise.all([Promise.all(opened), this.#label([key], signal)]);
    return this.#fetching.assembly.row(block, key, (child) => tables[block.children.indexOf(child)] ?? { rows: [] });
  }

  /** Where a user waits on an endpoint, the labels of the first rows travel beside those rows, and not after them. */
  async #withLabels(plan: Select, things: () => readonly Select[], signal?: AbortSignal): Promise<Results> {
    const { client, labels, bulk } = this.#fetching;
    const early = bulk || !client.gathers ? [] : things().map((each) => labels.loadAhead(each, signal));
    const [results] = await Promise.all([client.select(plan, { signal }), ...early]);
    return results;
  }

  #label(solutions: readonly Solution[], signal?: AbortSignal): Promise<void> {
    return this.#fetching.labels.load(
      solutions.flatMap((solution) => Object.values(solution)),
      signal,
    );
  }
}
