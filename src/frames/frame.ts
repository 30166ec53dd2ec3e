import type { Client } from '../explore/knowledge/client.ts';
import { type Cells, encodeSheet } from '../export/sheet.ts';
import { termJson } from '../export/terms.ts';
import type { Select } from '../plan/plan.ts';
import { InputError } from '../rdf/errors.ts';
import type { Iri } from '../rdf/term.ts';
import { writeSparql } from '../sparql/write.ts';
import type * as Api from './api.ts';
import { checkNames, oneOf, quoted, wholeNumber } from './checks.ts';
import { testOf } from './conditions.ts';
import { planOf } from './lower.ts';
import { pagesOf } from './pages.ts';
import { namesOf } from './relation.ts';
import { filtered, joined, keysOf, linked, type Node, seed, selected, shapeOf, summarized } from './tree.ts';
import { iriNamed, type Prefixes } from './values.ts';
import { forVirtuoso } from './virtuoso.ts';

/** What a frame takes from its first seed. */
export interface Home {
  readonly client: Client;
  readonly prefixes: Prefixes;
  readonly graph?: Iri;
}

const AGGREGATES: readonly Api.AggregateName[] = ['count', 'count distinct', 'sum', 'average', 'min', 'max', 'sample'];
const JOINS: readonly Api.JoinKind[] = ['inner', 'left', 'right', 'full'];

/** Checks each operator's arguments when it is called, so that an error points at its line. */
export class Frame<Column extends string> implements Api.Frame<Column> {
  readonly columns: readonly Column[];
  readonly #home: Home;
  readonly #node: Node;

  constructor(home: Home, node: Node) {
    checkNames(node.columns);
    this.#home = home;
    this.#node = node;
    this.columns = Object.freeze([...node.columns] as Column[]);
  }

  expand<Name extends string>(
    from: Column,
    property: Api.IriText,
    to: string,
    { direction = 'out', optional = false, graph }: Api.ExpandOptions = {},
  ): Api.Frame<Column | Name> {
    checkNames([...this.columns, to]);
    const { prefixes, graph: own } = this.#home;
    const [known, path] = [this.#column(from), iriNamed(property, prefixes)];
    const isOut = oneOf(direction, ['out', 'in'], 'direction') === 'out';
    const step = seed(
      isOut ? [known, path, to] : [to, path, known],
      graph === undefined ? own : iriNamed(graph, prefixes),
    );
    return this.#next(linked('expand', this.#node, step, optional));
  }

  filter(column: Column, ...condition: Api.Condition): Api.Frame<Column> {
    return this.#next(filtered(this.#node, this.#column(column), testOf(...condition)));
  }

  select<Kept extends Column>(...columns: readonly Kept[]): Api.Frame<Kept> {
    return this.#next(selected(this.#node, this.#known(columns)));
  }

  rename<Old extends Column, Name extends string>(column: Old, name: string): Api.Frame<Exclude<Column, Old> | Name> {
    const renamed = this.#node.columns.with(this.columns.indexOf(this.#column(column)), name);
    return this.#next(selected(this.#node, this.columns, renamed));
  }

  distinct(): Api.Frame<Column> {
    return this.#next({ kind: 'distinct', input: this.#node, ...shapeOf(this.#node) });
  }

  groupBy<Key extends Column>(...keys: readonly Key[]): Api.Groups<Column, Key> {
    const known = this.#known(keys);
    return { aggregate: (results) => this.#summary(known, results) };
  }

  aggregate<Name extends string>(results: Readonly<Record<Name, Api.Aggregate<Column>>>): Api.Frame<Name> {
    return this.#summary([], results);
  }

  join<Other extends string, Key extends Column & Other>(
    other: Api.Frame<Other>,
    on: Key | readonly Key[],
    kind: Api.JoinKind = 'inner',
  ): Api.Frame<Column | Other> {
    if (!(other instanceof Frame)) throw new InputError(`A frame can be joined with a frame, not ${quoted(other)}.`);
    if (other.#home.client.source !== this.#home.client.source) {
      throw new InputError('These frames are of two sources. A join is one query, so open their data together.');
    }
    const keys: readonly string[] = other.#known(this.#known([on].flat()));
    const clash = keysOf(this.#node, other.#node).find((column) => !keys.includes(column));
    if (clash) throw new InputError(`Both frames have a column “${clash}”. Rename one, or join on it too.`);
    return this.#next(joined(this.#node, other.#node, oneOf(kind, JOINS, 'kind of join')));
  }

  sort(...keys: readonly Api.SortKey<Column>[]): Api.Frame<Column> {
    const order = keys.map((key) => {
      const [column, direction = 'asc'] = [key].flat();
      return { column: this.#column(column), descending: oneOf(direction, ['asc', 'desc'], 'order') === 'desc' };
    });
    checkNames(order.map(({ column }) => column));
    return this.#next({ kind: 'sort', input: this.#node, order, ...shapeOf(this.#node) });
  }

  head(count: number, offset = 0): Api.Frame<Column> {
    const slice = { limit: wholeNumber(count, 'count'), offset: wholeNumber(offset, 'offset') };
    return this.#next({ kind: 'head', input: this.#node, ...slice, ...shapeOf(this.#node) });
  }

  sparql(): string {
    return writeSparql(this.#plan(), { pretty: true });
  }

  async *rows({ signal }: Api.ReadOptions = {}): AsyncGenerator<Api.Row<Column>> {
    for await (const page of this.#pages(signal)) {
      for (const cells of page) {
        signal?.throwIfAborted();
        const entries = cells.flatMap((term, index) => (term ? [[this.columns[index], termJson(term)]] : []));
        yield Object.fromEntries(entries);
      }
    }
  }

  async toArray(options?: Api.ReadOptions): Promise<Api.Row<Column>[]> {
    const rows: Api.Row<Column>[] = [];
    for await (const row of this.rows(options)) rows.push(row);
    return rows;
  }

  export(format: 'arrow' | 'parquet', { signal }: Api.ReadOptions = {}): AsyncIterable<Uint8Array> {
    const notes = { 'querent.sparql': this.sparql(), 'querent.complete': 'true' };
    const sheet = { columns: this.columns, notes, read: () => this.#pages(signal) };
    return encodeSheet(sheet, oneOf(format, ['arrow', 'parquet'], 'format'));
  }

  #plan(): Select {
    const { dialect, source } = this.#home.client;
    const plan = planOf(this.#node, { dialect, repeatsTriples: source.traits.repeatsTriples });
    return dialect.splitsGaps ? forVirtuoso(plan, dialect) : plan;
  }

  async *#pages(signal: AbortSignal | undefined): AsyncGenerator<readonly Cells[]> {
    const plan = this.#plan();
    const names = namesOf(plan);
    for await (const page of pagesOf(this.#home.client, plan, signal)) {
      yield page.map((row) => names.map((name) => row[name]));
    }
  }

  #summary<Next extends string>(
    keys: readonly string[],
    given: Readonly<Record<string, Api.Aggregate<Column>>>,
  ): Frame<Next> {
    const results = Object.entries(given).map(([name, result]) => {
      const [aggregate, column] = [result].flat();
      const of = aggregate === 'count' && column === undefined ? undefined : this.#column(column);
      return { name, aggregate: oneOf(aggregate, AGGREGATES, 'aggregate'), of };
    });
    return this.#next(summarized(this.#node, keys, results));
  }

  #next<Next extends string>(node: Node): Frame<Next> {
    return new Frame(this.#home, node);
  }

  #column(name: unknown): Column {
    return oneOf(name, this.columns, 'column');
  }

  #known(names: readonly unknown[]): Column[] {
    checkNames(names);
    return names.map((name) => this.#column(name));
  }
}
