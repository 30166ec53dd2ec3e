import { anyOf, call, exists, filter, optional, select, values, variable } from '../../plan/build.ts';
import type { Labelling } from '../../plan/context.ts';
import { labelParts } from '../../plan/labels.ts';
import type { Operand, Part, Select } from '../../plan/plan.ts';
import { type Iri, isValue, type Solution, spelledOut, type Term, termKey } from '../../rdf/term.ts';
import type { Client } from './client.ts';
import { type Role, rolesOf } from './wikibase.ts';

/** Enough for any page of an answer, and little enough for an export of any size to stay in bounds. */
const CAPACITY = 250_000;

/** One label for each thing: in the chosen language, else in none, else in any; and by the best property. */
export class Labels {
  readonly #client: Client;
  readonly #labelling: Labelling;
  /** Kept only for a Wikibase, whose properties have their labels on entities of their own. */
  readonly #roles: Map<string, Role> | undefined;
  readonly #builtIn: ReadonlyMap<string, string> | undefined;
  readonly #collator: Intl.Collator;
  /** `null` for a thing that has no label. The least recently wanted come first. */
  readonly #known = new Map<string, string | null>();

  constructor(client: Client, labelling: Labelling, isWikibase: boolean, builtIn?: ReadonlyMap<string, string>) {
    this.#builtIn = builtIn;
    this.#roles = isWikibase ? new Map() : undefined;
    this.#client = client;
    this.#labelling = labelling;
    this.#collator = new Intl.Collator(labelling.language, { numeric: true });
  }

  /** The data's own label, if it has one and it is loaded; else the language's, for a well-known term. */
  own({ value }: Iri): string | undefined {
    return this.#known.get(value) ?? this.#builtIn?.get(value);
  }

  /** What to call a term, from what is loaded. */
  of(term: Term): string {
    if (term.kind === 'iri') return this.own(term) ?? spelledOut(term.value);
    return term.kind === 'blank' ? (this.#known.get(termKey(term)) ?? `_:${term.value}`) : term.value;
  }

  /** What a property stands for in a Wikibase, if it is loaded. */
  role({ kind, value }: Term): Role | undefined {
    return kind === 'iri' ? this.#roles?.get(value) : undefined;
  }

  /** Alphabetical order, from what is loaded. */
  compare(a: Term, b: Term): number {
    return this.#collator.compare(this.of(a), this.of(b));
  }

  async load(terms: Iterable<Term | undefined>, signal?: AbortSignal): Promise<void> {
    const wanted = new Map<string, Iri>();
    const blanks: string[] = [];
    for (const term of terms) {
      if (term?.kind === 'iri') wanted.set(term.value, term);
      else if (term?.kind === 'blank' && !this.#touch(termKey(term))) blanks.push(termKey(term));
    }
    const unknown = [...wanted.values()].filter((thing) => !this.#touch(thing.value) && isValue(thing));
    const size = this.#client.source.traits.embedded ? 5000 : Math.min(400, this.#client.cap);
    const batches = Array.from({ length: Math.ceil(unknown.length / size) }, (_, index) =>
      unknown.slice(index * size, (index + 1) * size),
    );
    await Promise.all([this.#fetchBlanks(blanks, signal), ...batches.map((batch) => this.#fetch(batch, signal))]);
    for (const oldest of this.#known.keys()) {
      if (this.#known.size <= Math.max(CAPACITY, wanted.size)) break;
      this.#known.delete(oldest);
    }
  }

  /** Loads the labels of the things that a plan of one variable gives, before anyone knows which those are. */
  async loadAhead(things: Select, signal?: AbortSignal): Promise<void> {
    const name = things.outputs[0]?.variable ?? 'thing';
    const rows = await this.#client.ifQuick(
      select(this.#outputs(name), [things, optional(this.#labelsOf(name))], { distinct: true }),
      signal,
    );
    const labels = this.#best((rows ?? []).map((row) => ({ ...row, thing: row[name] })));
    for (const { [name]: thing } of rows ?? []) {
      const label = labels.get(termKey(thing));
      // In a Wikibase, what has no label of its own may yet be a property.
      if (thing && (label !== undefined || !this.#roles)) this.#known.set(thing.value, label ?? null);
    }
  }

  #touch(value: string): boolean {
    const label = this.#known.get(value);
    if (label === undefined) return false;
    this.#known.delete(value);
    this.#known.set(value, label);
    return true;
  }

  async #fetch(things: readonly Iri[], signal?: AbortSignal): Promise<void> {
    const labels = this.#best(await this.#client.gathered(this.#plan([values('thing', things)]), { signal }));
    const unlabelled = this.#roles ? things.filter((thing) => !labels.has(termKey(thing))) : [];
    const roles = unlabelled.length ? await rolesOf(this.#client, unlabelled, signal) : new Map<string, Role>();
    if (roles.size)
      await this.load(
        [...roles.values()].map(({ entity }) => entity),
        signal,
      );
    for (const thing of things) {
      const role = roles.get(thing.value);
      if (role) this.#roles?.set(thing.value, role);
      this.#known.set(thing.value, (role ? this.own(role.entity) : labels.get(termKey(thing))) ?? null);
    }
  }

  /** No query can name a blank node, so all that have labels are fetched, where their names last and that is quick. */
  async #fetchBlanks(keys: readonly string[], signal?: AbortSignal): Promise<void> {
    const client = this.#client;
    if (keys.length === 0 || !client.dialect.stableBlanks || client.isSlow) return;
    const rows = await client.ifQuick(this.#plan([filter(call('isblank', variable('thing')))]), signal);
    const labels = this.#best(rows ?? []);
    for (const key of keys) this.#known.set(key, labels.get(key) ?? null);
  }

  #best(rows: readonly Solution[]): ReadonlyMap<string, string> {
    const best = new Map<string, string>();
    for (const row of rows) {
      if (row.label?.kind !== 'literal' || row.label.value.trim() === '') continue;
      const [key, ranked] = [termKey(row.thing), this.#rank(row) + row.label.value];
      const other = best.get(key);
      if (other === undefined || ranked < other) best.set(key, ranked);
    }
    return new Map([...best].map(([key, ranked]) => [key, ranked.slice(2)]));
  }

  #plan(things: readonly Part[]): Select {
    return select(this.#outputs('thing'), [...things, ...this.#labelsOf('thing')], { distinct: true });
  }

  #outputs(thing: string): string[] {
    return [thing, 'label', ...(this.#labelling.properties.length > 1 ? ['property'] : [])];
  }

  /** An endpoint sends labels in other languages only for the things that have no better one. */
  #labelsOf(name: string): Part[] {
    const labelling = this.#labelling;
    const thing = variable(name);
    const isPreferred = (label: string): Operand => {
      const tag = call('lang', variable(label));
      return anyOf([call('langmatches', tag, labelling.language), call('=', tag, ''), call('=', tag, 'mul')]);
    };
    const hasNoBetter = exists([...labelParts(thing, 'other', 'by', labelling), filter(isPreferred('other'))], true);
    const few = this.#client.source.traits.embedded ? [] : [filter(anyOf([isPreferred('label'), hasNoBetter]))];
    return [...labelParts(thing, 'label', 'property', labelling), ...few];
  }

  /** Two characters that sort the better label first. */
  #rank({ label, property }: Solution): string {
    const { language, properties } = this.#labelling;
    const tag = (label?.kind === 'literal' && label.language?.toLowerCase()) || 'mul';
    const byLanguage = [tag === language, tag.startsWith(`${language}-`), tag === 'mul', tag === 'en', true].indexOf(
      true,
    );
    const byProperty = properties.findIndex(({ value }) => value === property?.value);
    return String.fromCharCode(48 + byLanguage, 49 + byProperty);
  }
}
