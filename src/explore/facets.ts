import { aggregate, call, filter, grouped, select, triple, variable } from '../plan/build.ts';
import type { Operand, Part, Select } from '../plan/plan.ts';
import { distinct } from '../plan/simplify.ts';
import { wideTable } from '../plan/stages.ts';
import { certainIn } from '../plan/variables.ts';
import { placeOf, placesOf } from '../query/columns.ts';
import { suggestionQuery } from '../query/evaluated.ts';
import type { ColumnId, Draft } from '../query/tree.ts';
import { RDF } from '../rdf/namespaces.ts';
import { iri, isValue, type Solution, type Value } from '../rdf/term.ts';
import { countIn } from './client.ts';
import type { Knowledge } from './knowledge.ts';

/** What the focused things have: classes, properties, properties of which they are values, and being values. */
export type Facet = 'classes' | 'has' | 'of' | 'values';

export interface Counted {
  readonly value: Value;
  /** Distinct focused things; for a value, the distinct subjects that have it. */
  readonly count: number;
}

export interface Listing {
  readonly items: readonly Counted[];
  /** Some items are not listed. */
  readonly partial: boolean;
  /** The counts are of a sample. */
  readonly sampled: boolean;
}

export interface ListOptions {
  readonly signal?: AbortSignal;
  readonly limit?: number;
  /** Each is a way for an item to be wanted, as parts over its variable. */
  readonly only?: (item: string) => readonly Part[];
  /** Take whatever time it needs, and never sample. */
  readonly exact?: boolean;
}

const SAMPLE = 1000;
const SAMPLE_MATCHES = 20_000;
const NONE: Listing = { items: [], partial: false, sampled: false };

/** What the data offers for a column. Each item comes from a row of the answer, so none is a dead end. */
export class Facets {
  readonly #knowledge: Knowledge;
  readonly #thing: string;
  /** The rows that bind the column, and its subject if asked; none where nothing is said of it yet. */
  readonly #rows: ((withSubject: boolean) => readonly Part[]) | undefined;
  readonly #subject: string | undefined;
  readonly #exists: boolean;

  constructor(knowledge: Knowledge, draft: Draft, column: ColumnId) {
    const query = suggestionQuery(draft, column);
    const context = knowledge.context(query, draft.query);
    const place = placesOf(query).get(column);
    const written = placeOf(draft.query, column);
    const subject = place?.clause?.kind === 'there' ? undefined : place?.subject;
    const isUnbegun = written.column.kind === 'thing' && subject === undefined && !place?.column.clauses.length;
    this.#knowledge = knowledge;
    this.#thing = context.name(column);
    this.#subject = subject === undefined ? undefined : context.name(subject);
    this.#exists = isUnbegun || place !== undefined;
    const table = wideTable(context);
    const rows = (withSubject: boolean): readonly Part[] => {
      const parts = table(withSubject && subject !== undefined ? [subject, column] : [column]);
      return certainIn(parts).includes(this.#thing) ? parts : [...parts, filter(call('bound', variable(this.#thing)))];
    };
    this.#rows = isUnbegun ? undefined : rows;
  }

  /** Nothing is said of the thing yet, so it may be anything. */
  get isUnbegun(): boolean {
    return this.#rows === undefined;
  }

  /** Whether a value's count is that of its subjects. */
  get hasSubject(): boolean {
    return this.#subject !== undefined;
  }

  async list(facet: Facet, options: ListOptions = {}): Promise<Listing> {
    if (!this.#exists) return NONE;
    const { client } = this.#knowledge;
    const { signal, exact, limit = Number.POSITIVE_INFINITY } = options;
    const plan = this.#plan(facet, options, false);
    const whole = exact
      ? await client.all(plan, { signal })
      : (await this.#isWorthTrying(options)) && (await client.ifQuick(plan, signal));
    const rows = whole || (await client.all(this.#plan(facet, options, true), { signal }));
    const items = rows.flatMap((row) => counted(row, facet === 'values' ? this.#thing : 'item'));
    return { items: items.slice(0, limit), partial: !whole || rows.length > limit, sampled: !whole };
  }

  /** On a large graph, an exact count over many things would only be abandoned, and public servers resent that. */
  async #isWorthTrying({ signal }: ListOptions): Promise<boolean> {
    const { client } = this.#knowledge;
    if (!client.isSlow) return true;
    if (!this.#rows) return false;
    const size = grouped([], { size: aggregate('count') }, [
      { ...distinct([this.#thing], this.#rows(false)), limit: SAMPLE },
    ]);
    const rows = await client.ifQuick(size, signal);
    return rows !== undefined && countIn(rows[0], 'size') < SAMPLE;
  }

  #plan(facet: Facet, { only, limit = Number.POSITIVE_INFINITY }: ListOptions, sampled: boolean): Select {
    const thing = variable(this.#thing);
    const item = facet === 'values' ? this.#thing : 'item';
    const countedName = facet === 'values' ? (this.#subject ?? this.#thing) : this.#thing;
    const names = [...new Set([item, countedName])];
    const wanted = only?.(item) ?? [];
    const matches =
      facet === 'values'
        ? this.#valueMatches(wanted)
        : [...this.#things(sampled && !only), this.#link(facet), ...wanted];
    const where = sampled ? [select(names, matches, { limit: only ? SAMPLE : SAMPLE_MATCHES })] : matches;
    const count: Operand = aggregate('count', countedName === this.#thing ? thing : variable(countedName), true);
    const all = grouped([item], { count }, where);
    if (limit === Number.POSITIVE_INFINITY) return all;
    return {
      ...all,
      orderBy: [{ value: variable('count'), descending: true }, { value: variable(item) }],
      limit: limit + 1,
    };
  }

  #things(sampled: boolean): readonly Part[] {
    return this.#rows ? [{ ...distinct([this.#thing], this.#rows(false)), limit: sampled ? SAMPLE : undefined }] : [];
  }

  #valueMatches(wanted: readonly Part[]): readonly Part[] {
    const thing = variable(this.#thing);
    const names = [this.#thing, ...(this.#subject ? [this.#subject] : [])];
    const isFound = certainIn(wanted).includes(this.#thing);
    const anything = isFound ? [] : [distinct(names, [triple(thing, variable('property'), variable('other'))])];
    const rows = this.#rows ? [distinct(names, this.#rows(true))] : anything;
    return [...rows, ...wanted, filter(call('!', call('isblank', thing)))];
  }

  #link(facet: Facet): Part {
    const [thing, item, other] = [variable(this.#thing), variable('item'), variable('other')];
    if (facet === 'classes') return triple(thing, this.#knowledge.vocabulary.classVia ?? iri(RDF.type), item);
    return facet === 'has' ? triple(thing, item, other) : triple(other, item, thing);
  }
}

function counted(row: Solution, name: string): Counted[] {
  const value = row[name];
  return isValue(value) && (name !== 'item' || value.kind === 'iri') ? [{ value, count: countIn(row, 'count') }] : [];
}
