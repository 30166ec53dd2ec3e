import { NoSentenceError } from '../imported.ts';
import type { Clause, Column, ColumnId, Thing } from '../tree.ts';
import { damaged, type Form, formAt } from './syntax.ts';

export function unknown({ name }: Form): NoSentenceError {
  const known: Readonly<Record<string, string>> = {
    In: 'a named graph',
    InWhichThereIs: 'a named graph',
    Sim: 'a search for similar things',
    Random2: 'a random number',
    Bnode: 'a blank node',
    Choice: 'a choice of values',
  };
  return new NoSentenceError(Object.hasOwn(known, name) ? `${known[name]} (Sparklis’s ${name})` : `Sparklis’s ${name}`);
}

/** A thing that more may be said of. */
export type OpenThing = Thing & { readonly clauses: Clause[] };

/** The columns of a link that is being read. */
export class Ledger {
  readonly isWikidata: boolean;
  readonly notes = new Set<string>();
  readonly hidden = new Set<ColumnId>();
  readonly sorts = new Map<ColumnId, NonNullable<Column['sort']>>();
  /** Each column's clauses, by its id. */
  readonly clauses: Clause[][] = [];
  /** The aggregates that old links put inside a pattern, each with the column that it summarizes. */
  readonly inline: { readonly aggregate: Form; readonly of: ColumnId }[] = [];
  readonly #columns = new Map<string, ColumnId>();

  constructor(isWikidata: boolean) {
    this.isWikidata = isWikidata;
  }

  column(): { id: ColumnId; clauses: Clause[] } {
    const clauses: Clause[] = [];
    return { id: this.clauses.push(clauses) - 1, clauses };
  }

  /** Sparklis shows only the things that it has numbered. */
  thing(): OpenThing {
    const thing = { kind: 'thing' as const, ...this.column() };
    this.hidden.add(thing.id);
    return thing;
  }

  /** Gives a column Sparklis's number for it, and what its `Modif` says: whether to show it, and how to sort it. */
  declare(id: ColumnId, number: Form | undefined, modifier: Form): void {
    if (number) this.alias(id, number);
    const projection = formAt(modifier, 0);
    if (projection.name === 'Aggreg')
      throw new NoSentenceError('an aggregate in a link older than Sparklis itself reads');
    if (projection.name === 'Select') this.hidden.delete(id);
    else this.hidden.add(id);
    const order = /^(Highest|Lowest)/.exec(formAt(modifier, 1).name)?.[1];
    if (order) this.sorts.set(id, { order: order === 'Highest' ? 'highest' : 'lowest', rank: this.sorts.size });
  }

  alias(id: ColumnId, number: Form): void {
    this.#columns.set(number.name, id);
  }

  columnOf(number: Form): ColumnId {
    const id = this.#columns.get(number.name);
    if (id === undefined) throw damaged(`it refers to thing ${number.name} before bringing it in`);
    return id;
  }
}
