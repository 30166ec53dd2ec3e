import type { Part, Slot, Triple } from '../../plan/plan.ts';
import { mentionedIn } from '../../plan/variables.ts';
import type { ClassClause, Clause, Thing } from '../../query/tree.ts';
import { valueType } from '../../rdf/datatypes.ts';
import { RDF } from '../../rdf/namespaces.ts';
import type { Value } from '../../rdf/term.ts';
import type { Home, Site } from './site.ts';
import { type Open, use } from './sketch.ts';
import type { MarkedTriple } from './variables.ts';

type Values = Extract<Part, { kind: 'values' }>;
export type Match = MarkedTriple | Values;

const INSTANCE_OF = 'http://www.wikidata.org/prop/direct/P31';

/** Writes triples and lists of values, in whatever order and direction makes a tree of them. */
export function link(site: Site, matches: readonly Match[]): void {
  const pending = new Set(matches);
  for (const home of [...site.homes]) grow(site, home, pending);
  while (pending.size) {
    const [thing, home] = introduce(site, headOf(site, [...pending]), false, pending);
    site.start(thing);
    grow(site, home, pending);
  }
}

/** Starts a thing for a variable whose clauses are yet to come. */
export function startAt(site: Site, name: string): Home {
  const [thing, home] = introduce(site, { kind: 'variable', name }, false, new Set());
  site.start(thing);
  return home;
}

/** Where a person would start: at the thing that is asked for or, if that is a mere value, at the thing that has it. */
function headOf(site: Site, matches: readonly Match[]): Slot {
  const triples = matches.filter((match) => match.kind === 'triple');
  const isNew = (slot: Slot): boolean => slot.kind === 'variable' && site.thingOf(slot.name) === undefined;
  const subjects = triples.map(({ subject }) => subject).filter(isNew);
  const named = triples.flatMap(({ subject, object }) => (subject.kind === 'iri' && isNew(object) ? [object] : []));
  const wanted = (slots: readonly Slot[]): Slot | undefined =>
    site.wanted.flatMap((name) => slots.filter((slot) => slot.kind === 'variable' && slot.name === name))[0];
  const [name = ''] = mentionedIn(matches);
  return (
    wanted(subjects) ??
    wanted(named) ??
    triples.find((match) => isNew(match.subject) && classOf(match))?.subject ??
    triples.find(({ subject }) => subject.kind === 'iri' || isNew(subject))?.subject ??
    triples[0]?.subject ?? { kind: 'variable', name }
  );
}

function grow(site: Site, home: Home, pending: Set<Match>): void {
  const rank = (match: Match): number => (match.kind === 'values' ? 0 : classOf(match) ? 1 : 2);
  for (const match of [...pending].sort((a, b) => rank(a) - rank(b))) {
    if (!pending.has(match)) continue;
    if (match.kind === 'values') {
      if (site.thingOf(match.variables[0] ?? '') !== home.id) continue;
      pending.delete(match);
      home.clauses.push(among(match.rows.flat()));
      continue;
    }
    // A value that several things have is no reason to speak of them together.
    const isForward = site.isAt(home, match.subject);
    const isBackward = !home.value && site.isAt(home, match.object);
    if (!(isForward || isBackward) || !site.reaches(home, mentionedIn([match]))) continue;
    pending.delete(match);
    const stated = isForward && classOf(match);
    if (stated) home.clauses.push(stated);
    else follow(site, home, match, isForward, pending);
  }
}

function follow(site: Site, from: Home, match: MarkedTriple, isForward: boolean, pending: Set<Match>): void {
  const { path, mark } = match;
  const direction = isForward ? {} : { inverse: true as const };
  const arrive = (): [Open<Thing>, Home] => {
    const [thing, home] = introduce(site, isForward ? match.object : match.subject, true, pending);
    if (mark) site.bindings.set(mark, { expression: use(thing.id), certain: true });
    return [thing, home];
  };
  if (path.kind === 'variable') {
    const [property, propertyHome] = introduce(site, path, true, pending);
    const [thing, home] = arrive();
    from.clauses.push({ kind: 'relation', property, ...direction, thing });
    for (const each of [propertyHome, home]) grow(site, each, pending);
    return;
  }
  const [thing, home] = arrive();
  from.clauses.push({ kind: 'link', property: path, ...direction, thing });
  // What else is said of a thing that is named here is said where it is the subject.
  if (!home.value || !isForward) grow(site, home, pending);
}

function introduce(site: Site, slot: Slot, linked: boolean, pending: Set<Match>): [Open<Thing>, Home] {
  const known = slot.kind === 'variable' ? site.thingOf(slot.name) : undefined;
  const thing = site.sketch.thing(slot.kind === 'variable' && known === undefined ? slot.name : undefined);
  const home: Home = {
    id: thing.id,
    clauses: thing.clauses,
    linked,
    value: slot.kind === 'variable' ? undefined : slot,
  };
  site.homes.push(home);
  if (slot.kind !== 'variable') {
    thing.clauses.push(among([slot]));
    return [thing, home];
  }
  if (known !== undefined) thing.clauses.push({ kind: 'same', column: known });
  else site.join(slot.name, { expression: use(thing.id), certain: true });
  if (linked) return [thing, home];
  // A thing that starts anew takes its values from its list, and stands for its variable from here on.
  site.bindings.set(slot.name, { expression: use(thing.id), certain: true });
  const list = [...pending].find((match) => match.kind === 'values' && match.variables[0] === slot.name);
  if (list?.kind === 'values' && known === undefined) {
    pending.delete(list);
    thing.clauses.push({ kind: 'is', values: list.rows.flat() });
  }
  return [thing, home];
}

/** Whether being equal to a value is the same as being that very term. A pattern's 1 does not match 1.0. */
export function isExact(value: Value): boolean {
  return value.kind === 'iri' || valueType(value) === 'text';
}

function among(values: readonly Value[]): Clause {
  if (values.every(isExact)) return { kind: 'is', values };
  return { kind: 'is', values, raw: true };
}

function classOf({ path, object, mark }: MarkedTriple): ClassClause | undefined {
  const [via, upward, more]: readonly Triple['path'][] = path.kind === 'sequence' ? path.paths : [path];
  if (mark || more || object.kind !== 'iri' || via?.kind !== 'iri') return undefined;
  if (via.value !== RDF.type && via.value !== INSTANCE_OF) return undefined;
  const stated: ClassClause = { kind: 'class', classes: [object], ...(via.value === RDF.type ? {} : { via }) };
  if (!upward) return stated;
  return upward.kind === 'repeat' && upward.times === '*' ? { ...stated, under: upward.path } : undefined;
}
