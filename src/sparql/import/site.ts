import { TRUE } from '../../plan/build.ts';
import type { Part, Slot } from '../../plan/plan.ts';
import { mentionedIn } from '../../plan/variables.ts';
import { idsIn, referencesIn } from '../../query/columns.ts';
import { NoSentenceError } from '../../query/imported.ts';
import type { Clause, ColumnId, Expression, Thing } from '../../query/tree.ts';
import { termKey, type Value } from '../../rdf/term.ts';
import { agreement, constant, firstOf, spelledOut } from './expressions.ts';
import type { Binding, Bindings, Open, Sketch } from './sketch.ts';

/** A thing that every row of a site has, and the list that further clauses about it go in. */
export interface Home {
  readonly id: ColumnId;
  readonly clauses: Clause[];
  /** The one value that it has. */
  readonly value?: Value;
  /** A link gives it its values, so an `is` only tests them. */
  readonly linked?: boolean;
}

/** Where one list of parts is being written as clauses: a query's own patterns, or the inside of a clause. */
export class Site {
  readonly sketch: Sketch;
  readonly bindings: Bindings;
  readonly homes: Home[] = [];
  /** Must hold too, once all the parts are written. */
  readonly tests: Expression[] = [];
  /** The variables that the answer is about, the foremost first. */
  readonly wanted: readonly string[];
  /** The subject of the clause that this is the inside of. */
  readonly subject?: Home;
  /** The columns from this one on were made within it. */
  readonly firstId: ColumnId;
  /** It is to be summarized as one table, so it may start only one pattern. */
  isWhole = false;
  /** A subquery has picked rows from its things, so no clause may remove any. */
  isSealed = false;
  #head?: Open<Thing>;

  constructor(sketch: Sketch, wanted: readonly string[], bindings: Bindings = new Map(), subject?: Home) {
    this.sketch = sketch;
    this.firstId = sketch.columns.length;
    this.wanted = wanted;
    this.bindings = bindings;
    this.subject = subject && { ...subject, clauses: [] };
    if (this.subject) this.homes.push(this.subject);
  }

  inside(subject: Home): Site {
    return new Site(this.sketch, this.wanted, new Map(this.bindings), subject);
  }

  /** The thing that a variable is, if every row has it. */
  thingOf(name: string): ColumnId | undefined {
    const binding = this.bindings.get(name);
    if (!binding?.certain || binding.expression.kind !== 'use') return undefined;
    const { column } = binding.expression;
    return this.sketch.columns[column]?.kind === 'thing' ? column : undefined;
  }

  isAt(home: Home, slot: Slot): boolean {
    return slot.kind === 'variable' ? this.thingOf(slot.name) === home.id : termKey(slot) === termKey(home.value);
  }

  /** Gives a variable a value, which must agree with any that it has. */
  join(name: string, binding: Binding): void {
    const old = this.bindings.get(name);
    if (old) this.tests.push(agreement(old, binding));
    if (!old || (binding.certain && this.thingOf(name) === undefined)) this.bindings.set(name, binding);
    else if (!old.certain)
      this.bindings.set(name, { ...old, expression: firstOf([old.expression, binding.expression]) });
  }

  /** Brings in a thing with no link to any other, after all that is written. */
  start(thing: Open<Thing>): void {
    const host = this.subject ?? (this.isWhole && this.#head === this.sketch.patterns.at(-1) ? this.#head : undefined);
    if (host) host.clauses.push({ kind: 'there', thing });
    else this.sketch.patterns.push(thing);
    this.#head ??= thing;
  }

  /** Starts a thing that has this one value, and so changes no row. */
  fixed(value: Value): Home {
    const thing = this.sketch.thing();
    thing.clauses.push({ kind: 'is', values: [value] });
    this.start(thing);
    const home = { id: thing.id, clauses: thing.clauses, value };
    this.homes.push(home);
    return home;
  }

  /** A thing that a row has just where this site matches. */
  witness(): ColumnId {
    return (this.homes.find((home) => home !== this.subject) ?? this.fixed(TRUE)).id;
  }

  /** Whether a clause added to a home would come after all that these variables stand for. */
  reaches(home: Home, names: readonly string[]): boolean {
    const clauses = (list: readonly Clause[]): ColumnId[] => list.flatMap(idsIn);
    const order = this.subject ? clauses(this.subject.clauses) : this.sketch.patterns.flatMap(idsIn);
    const later = order.slice(order.indexOf(clauses(home.clauses).at(-1) ?? home.id) + 1);
    return names.every((name) => {
      const expression = this.bindings.get(name)?.expression;
      const spelled = expression && spelledOut(this.sketch, expression);
      return !spelled || referencesIn(spelled).every((id) => !later.includes(id));
    });
  }

  /** The first thing that the parts speak of, and that a clause for them can be added to. */
  homeOf(parts: readonly Part[]): Home | undefined {
    const names = mentionedIn(parts);
    return slotsIn(parts)
      .flatMap((slot) => this.homes.filter((home) => this.isAt(home, slot)))
      .sort((a, b) => Number(!!a.value) - Number(!!b.value))
      .find((home) => this.reaches(home, names));
  }

  /** The same, or else a place after all that is written. */
  placeOf(parts: readonly Part[]): Home {
    const home = this.homeOf(parts) ?? this.subject;
    if (home) return home;
    const last = this.sketch.patterns.at(-1);
    if (last && this.homes.some(({ id }) => idsIn(last).includes(id))) return last;
    const value = slotsIn(parts).find((slot) => slot.kind === 'iri');
    if (value) return this.fixed(value);
    throw new NoSentenceError('a pattern that has no thing in every row');
  }

  test(expression: Expression): Clause {
    const spelled = spelledOut(this.sketch, expression);
    if (!spelled) throw new NoSentenceError('a subquery’s aggregate inside OPTIONAL, UNION or EXISTS');
    return { kind: 'test', expression: spelled };
  }
}

/** The variables of plain data such as a plan, and the ends of its triples, subjects first. */
function slotsIn(data: unknown): Slot[] {
  if (typeof data !== 'object' || data === null) return [];
  const node = data as Part | Slot;
  if (node.kind === 'triple') return [node.subject, node.object];
  if (node.kind === 'values') return node.variables.map((name) => ({ kind: 'variable', name }));
  return node.kind === 'variable' ? [node] : Object.values(data).flatMap(slotsIn);
}

/** One clause that holds where all of these do. */
export function allClauses(clauses: readonly Clause[]): Clause {
  const [only = { kind: 'test', expression: constant(TRUE) }, other] = clauses;
  return other ? { kind: 'and', clauses } : only;
}

/** One clause that holds where any of these does. Classes, and values, make one list. */
export function anyClause(options: readonly Clause[]): Clause {
  const clauses = options.flatMap((option) => (option.kind === 'or' ? option.clauses : [option]));
  const [first = allClauses([]), other] = clauses;
  if (!other) return first;
  if (clauses.every((clause) => clause.kind === 'is') && clauses.every(({ raw }) => !raw)) {
    return { kind: 'is', values: clauses.flatMap((clause) => clause.values) };
  }
  const manner = (clause: Clause): string => JSON.stringify({ ...clause, classes: [] });
  if (first.kind !== 'class' || clauses.some((clause) => manner(clause) !== manner(first)))
    return { kind: 'or', clauses };
  return { ...first, classes: clauses.flatMap((clause) => (clause.kind === 'class' ? clause.classes : [])) };
}
