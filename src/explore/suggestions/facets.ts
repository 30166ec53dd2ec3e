import { anything } from '../../plan/binders.ts';
import { aggregate, call, filter, grouped, optional, select, triple, values, variable } from '../../plan/build.ts';
import { classPath, upward } from '../../plan/conditions.ts';
import type { Part, Select } from '../../plan/plan.ts';
import { distinct } from '../../plan/simplify.ts';
import { wideTable } from '../../plan/stages.ts';
import { certainIn } from '../../plan/variables.ts';
import { placeOf, placesOf } from '../../query/columns.ts';
import { suggestionQuery } from '../../query/evaluated.ts';
import type { ColumnId, Draft } from '../../query/tree.ts';
import { compareTerms } from '../../rdf/order.ts';
import { type Iri, isValue, type Solution, type Value } from '../../rdf/term.ts';
import { countIn } from '../knowledge/client.ts';
import type { Knowledge } from '../knowledge/knowledge.ts';
import type { Suggestion } from '../suggestion.ts';

/** What the focused things have: classes, properties, properties of which they are values, and being values. */
export type Facet = 'classes' | 'has' | 'of' | 'values';

export interface Counted extends Pick<Suggestion, 'subjects' | 'estimate'> {
  readonly value: Value;
  /** The distinct focused things that it keeps. */
  readonly count: number;
  /** What it is ranked by, where that is no figure to show. */
  readonly weight?: number;
}

/** Keeps some items: parts over the variable that holds one. */
export type Narrowing = (item: string) => readonly Part[];

export interface Listing {
  readonly items: readonly Counted[];
  /** Some items are not listed. */
  readonly partial: boolean;
}

export interface ListOptions {
  readonly signal?: AbortSignal;
  readonly limit?: number;
  readonly only?: Narrowing;
  /** Lists the classes or values that the focused things lie under, directly or not. */
  readonly under?: true;
  /** Take whatever time it needs, and never sample. */
  readonly exact?: boolean;
}

const SAMPLE = 1000;
const SAMPLE_MATCHES = 20_000;
const NONE: Listing = { items: [], partial: false };

/** What the data offers for a column. Each item comes from a row of the answer, so none is a dead end. */
export class Facets {
  readonly #knowledge: Knowledge;
  readonly #thing: string;
  /** The rows that bind the column, and its subject if asked; none where nothing is said of it yet. */
  readonly #rows: ((withSubject: boolean) => readonly Part[]) | undefined;
  readonly #subject: string | undefined;
  readonly #exists: boolean;
  /** Only a thing is followed to its classes and properties, where a missing one would match everything. */
  readonly #isThing: boolean;

  constructor(knowledge: Knowledge, draft: Draft, column: ColumnId) {
    const query = suggestionQuery(draft, column);
    const context = knowledge.context(query, draft.query);
    const place = placesOf(query).get(column);
    const written = placeOf(draft.query, column);
    const subject = place?.clause?.kind === 'there' ? undefined : place?.subject;
    const isUnbegun = written.column.kind === 'thing' && subject === undefined && !place?.column.clauses.length;
    this.#knowledge = knowledge;
    this.#isThing = written.column.kind === 'thing';
    this.#thing = context.name(column);
    this.#subject = subject === undefined ? undefined : context.name(subject);
    this.#exists = isUnbegun || place !== undefined;
    const table = wideTable(context);
    const rows = (withSubject: boolean): readonly Part[] => {
      const parts = table(withSubject && subject !== undefined ? [subject, column] : [column]);
      const isSafe = !this.#isThing || certainIn(parts).includes(this.#thing);
      return isSafe ? parts : [...parts, filter(call('bound', variable(this.#thing)))];
    };
    this.#rows = isUnbegun ? undefined : rows;
  }

  /** Nothing is said of the thing yet, so it may be anything. */
  get isUnbegun(): boolean {
    return this.#rows === undefined;
  }

  async list(facet: Facet, options: ListOptions = {}): Promise<Listing> {
    if (!this.#exists) return NONE;
    const { limit = Number.POSITIVE_INFINITY } = options;
    const { rows, isWhole } = await this.#counts(facet, options);
    const items = rows.flatMap((row): Counted[] => {
      const value = row[this.#item(facet, options)];
      if (!isValue(value) || (facet !== 'values' && value.kind !== 'iri')) return [];
      const subjects = row.subjects && countIn(row, 'subjects');
      return [
        {
          value,
          count: row.things ? countIn(row, 'things') : 1,
          weight: row.weight && countIn(row, 'weight'),
          subjects,
          estimate: isWhole ? undefined : true,
        },
      ];
    });
    items.sort((a, b) => weightOf(b) - weightOf(a) || compareTerms(a.value, b.value));
    return { items: items.slice(0, limit), partial: !isWhole || rows.length > limit };
  }

  async #counts(facet: Facet, options: ListOptions): Promise<{ rows: readonly Solution[]; isWhole: boolean }> {
    const { client } = this.#knowledge;
    const { signal, exact } = options;
    if (exact) return { rows: await client.all(this.#plan(facet, options, false), { signal }), isWhole: true };
    const named = await this.#firstThings(facet, options);
    const isWorthTrying = named ? named.length < SAMPLE : await this.#isWorthTrying(facet, options);
    const whole = isWorthTrying && (await client.ifQuick(this.#plan(facet, options, false, named), signal));
    if (whole) return { rows: whole, isWhole: true };
    // The graph may have proved large only just now.
    const sample = this.#plan(facet, options, true, named ?? (await this.#firstThings(facet, options)));
    return { rows: await client.all(sample, { signal }), isWhole: false };
  }

  /**
   * On a large graph, the first things are found once and then named in each facet's query. Left as a subquery, they
   * are found again for each, and an engine may scan all its triples before it turns to them.
   */
  async #firstThings(facet: Facet, { signal, only }: ListOptions): Promise<readonly Iri[] | undefined> {
    const { client } = this.#knowledge;
    if (!client.isSlow || !this.#rows || facet === 'values' || only) return undefined;
    const rows = await client.all(this.#sample(), { signal });
    const things = rows.flatMap(({ [this.#thing]: term }) => (isValue(term) && term.kind === 'iri' ? [term] : []));
    return things.length > 0 && things.length === rows.length ? things : undefined;
  }

  /** On a large graph, an exact count over many things would only be abandoned, and public servers resent that. */
  async #isWorthTrying(facet: Facet, { signal, only }: ListOptions): Promise<boolean> {
    const { client, vocabulary } = this.#knowledge;
    if (!client.isSlow) return true;
    // The first few matches of `a` are all of one class, which would be a poor start.
    if (!this.#rows) return facet === 'classes' && !only && !vocabulary.isWikibase;
    const rows = await client.ifQuick(this.#sample(), signal);
    return rows !== undefined && rows.length < SAMPLE;
  }

  /** A plain value is the focused thing itself. */
  #item(facet: Facet, { under }: ListOptions): string {
    return facet === 'values' && !under ? this.#thing : 'item';
  }

  #plan(facet: Facet, options: ListOptions, sampled: boolean, first?: readonly Iri[]): Select {
    const { only, limit = Number.POSITIVE_INFINITY } = options;
    const item = this.#item(facet, options);
    const subject = facet === 'values' ? this.#subject : undefined;
    const names = [...new Set([item, this.#thing, ...(subject ? [subject] : [])])];
    const wanted = only?.(item) ?? [];
    const link = item === this.#thing ? [] : [this.#link(facet, options)];
    // A search goes through all the things, and stops at its first finds; a plain sample stops at the first things.
    const isOpenEnded = sampled && (only !== undefined || facet === 'values');
    const things = first ? [values(this.#thing, first)] : this.#things(sampled, isOpenEnded, subject);
    const found =
      this.#rows || certainIn([...link, ...wanted]).includes(this.#thing) ? things : [anything(this.#thing)];
    const named = facet === 'values' && this.#isThing ? [filter(call('!', call('isblank', variable(item))))] : [];
    // Of things that are found by name alone, those of which most is said are the likeliest.
    const said =
      facet === 'values' && !this.#rows && only
        ? [optional([triple(variable(item), variable('said'), variable('what'))])]
        : [];
    const matches = [...found, ...link, ...wanted, ...named, ...(sampled ? [] : said)];
    const where = sampled ? [select(names, matches, { limit: only ? SAMPLE : SAMPLE_MATCHES })] : matches;
    const counts = {
      ...(said.length > 0 && !sampled && link.length === 0 && { weight: aggregate('count') }),
      ...(subject && { subjects: aggregate('count', variable(subject), true) }),
      ...(link.length > 0 && { things: aggregate('count', variable(this.#thing), true) }),
    };
    const [weight] = Object.keys(counts);
    const all = weight ? grouped([item], counts, where) : select([item], where, { distinct: true });
    if (limit === Number.POSITIVE_INFINITY) return all;
    const orderBy = [...(weight ? [{ value: variable(weight), descending: true }] : []), { value: variable(item) }];
    return { ...all, orderBy, limit: limit + 1 };
  }

  #things(sampled: boolean, isOpenEnded: boolean, subject?: string): readonly Part[] {
    if (!this.#rows) return [];
    return isOpenEnded ? this.#rows(subject !== undefined) : [this.#distinctThings(sampled, subject)];
  }

  /** The limit stands twice, since Virtuoso may ignore that of a DISTINCT. */
  #sample(): Select {
    return select([this.#thing], [this.#distinctThings(true)], { limit: SAMPLE });
  }

  #distinctThings(sampled: boolean, subject?: string): Select {
    const names = [this.#thing, ...(subject ? [subject] : [])];
    return { ...distinct(names, this.#rows?.(subject !== undefined) ?? []), limit: sampled ? SAMPLE : undefined };
  }

  #link(facet: Facet, { under }: ListOptions): Part {
    const { classVia: via, wider } = this.#knowledge.vocabulary;
    const [thing, item, other] = [variable(this.#thing), variable('item'), variable('other')];
    if (facet === 'classes') return triple(thing, classPath({ via, under: under && wider.classes }), item);
    if (facet === 'values' && wider.values) return triple(thing, upward(wider.values), item);
    return facet === 'has' ? triple(thing, item, other) : triple(other, item, thing);
  }
}

/** What a suggestion is ranked by. */
export function weightOf({ count, subjects, weight }: Counted): number {
  return weight ?? subjects ?? count;
}
