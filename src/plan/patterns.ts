import { bringsThing, idsIn, referencesIn } from '../query/columns.ts';
import { componentsAfter } from '../query/components.ts';
import type { Clause, ColumnId, LinkClause, RelationClause, Thing } from '../query/tree.ts';
import { anyTerm, anything, binderOf, isFree } from './binders.ts';
import {
  allOf,
  anyOf,
  anyRow,
  bind,
  call,
  exists,
  filter,
  optional,
  TRUE,
  triple,
  union,
  values,
  variable,
} from './build.ts';
import { classPath, conditionTest, linkPath, negated, upward } from './conditions.ts';
import type { Context, Relation } from './context.ts';
import { operandOf } from './expressions.ts';
import type { Operand, Part, Slot } from './plan.ts';
import { after, fixedSlot, isWanted, type Scope, slotOf } from './scope.ts';
import { scoped } from './scoping.ts';
import { mentionedIn } from './variables.ts';

/**
 * The matches of the patterns. A clause is joined only where one of its columns is needed. Otherwise it becomes a
 * test for existence, so that it multiplies no rows; and an optional one is left out.
 */
export function patternsRelation(context: Context): Relation {
  const component = componentsAfter(context.query, 0);
  return (need, positions) => {
    const heads = context.query.patterns.filter((_, index) => positions.includes(index));
    const scope: Scope = { context, need, slots: new Map(), certain: [] };
    return [...new Set(heads.map(({ id }) => component(id)))].flatMap((leader) => {
      const connected = heads.filter(({ id }) => component(id) === leader);
      const parts = scoped(inOrder(connected, scope, (head, here) => thingParts(head, here, () => [])));
      return connected.flatMap(idsIn).some((id) => need.includes(id)) ? parts : [anyRow(parts)];
    });
  };
}

function inOrder<Item>(
  items: readonly Item[],
  scope: Scope,
  plan: (item: Item, here: Scope) => readonly Part[],
): Part[] {
  const parts: Part[] = [];
  for (const item of items) parts.push(...plan(item, after(parts, scope)));
  return parts;
}

/** A thing and its clauses. `arrival` gives the parts that link it to its subject, once it has a slot. */
function thingParts(thing: Thing, scope: Scope, arrival: (slot: Slot) => readonly Part[]): readonly Part[] {
  const isRead = scope.need.includes(thing.id) || scope.context.query.patterns.flatMap(referencesIn).includes(thing.id);
  const fixing = thing.clauses.find((clause) => (!isRead || clause.kind === 'same') && fixedSlot(clause, scope));
  const slot = (fixing && fixedSlot(fixing, scope)) ?? variable(scope.context.name(thing.id));
  scope.slots.set(thing.id, slot);
  const clauses = thing.clauses.filter((clause) => clause !== fixing);
  const start = arrival(slot);
  const isBound = fixing !== undefined || start.length > 0;
  const binder = isBound ? undefined : binderOf(clauses, scope);
  const anchor = isBound || binder ? start : [anything(scope.context.name(thing.id))];
  const rest = clausesParts(clauses, thing.id, after(anchor, scope), binder);
  const alias = fixing && scope.need.includes(thing.id) ? [bind(scope.context.name(thing.id), slot)] : [];
  return triplesFirst([...anchor, ...rest, ...alias]);
}

/**
 * Clauses in turn, the binder first. Where the binder must wait for another clause, the subject starts as any term.
 */
function clausesParts(clauses: readonly Clause[], subject: ColumnId, scope: Scope, binder: Clause | undefined): Part[] {
  const leads = binder !== undefined && isFree(binder, clauses);
  const start = binder && !leads ? [anyTerm(scope.context.name(subject))] : [];
  const ordered = leads ? [binder, ...clauses.filter((clause) => clause !== binder)] : clauses;
  const plan = (clause: Clause, here: Scope): readonly Part[] =>
    clauseParts(clause, subject, here, leads && clause === binder);
  return [...start, ...inOrder(ordered, after(start, scope), plan)];
}

/** Plain matches can pass an optional or an alias, with which they share only variables that every row has. */
function triplesFirst(parts: readonly Part[]): readonly Part[] {
  const stop = parts.findIndex((part) => part.kind === 'union');
  const head = stop < 0 ? parts : parts.slice(0, stop);
  const rank = (part: Part): number => (part.kind === 'values' ? 0 : part.kind === 'triple' ? 1 : 2);
  return [...[...head].sort((a, b) => rank(a) - rank(b)), ...parts.slice(head.length)];
}

function clauseParts(clause: Clause, subject: ColumnId, scope: Scope, isBinder: boolean): readonly Part[] {
  if (isBinder || isWanted(clause, idsIn(clause), scope)) return joinedParts(clause, subject, scope, isBinder);
  if (clause.kind === 'optional' || clause.kind === 'open') return [];
  if (clause.kind === 'and') return joinedParts(clause, subject, scope, false);
  if (clause.kind === 'is' && !clause.under && !scope.inner && slotOf(subject, scope).kind === 'variable') {
    if (clause.values.every((value) => value.kind === 'iri')) return joinedParts(clause, subject, scope, false);
  }
  const test = testOf(clause, subject, scope);
  if (test.kind !== 'exists' || test.negated) return [filter(test)];
  // Plain matches with no variable of their own multiply nothing, and engines start from them.
  const isClosed = mentionedIn(test.parts).every((name) => scope.certain.includes(name));
  const mayJoin = !(scope.tested && scope.context.dialect.blindExists);
  const isPlain = mayJoin && test.parts.every((part) => part.kind === 'triple' && part.path.kind === 'iri');
  return isClosed && isPlain ? test.parts : [filter(test)];
}

function joinedParts(clause: Clause, subject: ColumnId, scope: Scope, isBinder: boolean): readonly Part[] {
  const slot = slotOf(subject, scope);
  const name = slot.kind === 'variable' ? slot.name : scope.context.name(subject);
  switch (clause.kind) {
    case 'class':
      return union(clause.classes.map((each) => [triple(slot, classPath(clause), each)]));
    case 'is': {
      const { under } = clause;
      return under
        ? union(clause.values.map((value) => [triple(slot, upward(under), value)]))
        : [values(name, clause.values)];
    }
    case 'same':
      return [{ kind: 'bind', variable: name, value: slotOf(clause.column, scope) }];
    case 'link':
    case 'relation':
      return linkParts(clause, slot, scope);
    case 'there':
      return thingParts(clause.thing, scope, () => []);
    case 'optional':
      return [optional(joinedParts(clause.clause, subject, { ...scope, inner: true }, false))];
    case 'and':
      return triplesFirst(
        clausesParts(clause.clauses, subject, scope, isBinder ? binderOf(clause.clauses, scope) : undefined),
      );
    case 'or':
      return union(clause.clauses.map((option) => clauseParts(option, subject, { ...scope, inner: true }, isBinder)));
    default:
      return [filter(testOf(clause, subject, scope))];
  }
}

function linkParts(clause: LinkClause | RelationClause, subject: Slot, scope: Scope): readonly Part[] {
  const { single, unique } = scope.context.facts(clause.thing.id);
  const path =
    clause.kind === 'link' ? linkPath(clause, scope.context.dialect) : variable(scope.context.name(clause.property.id));
  const arrival = (slot: Slot): Part[] => [
    { ...(clause.inverse ? triple(slot, path, subject) : triple(subject, path, slot)), single, unique },
  ];
  if (clause.kind === 'link') return thingParts(clause.thing, scope, arrival);
  // The one triple brings in both things, and the property's clauses come before the value's.
  const [link] = arrival(variable(scope.context.name(clause.thing.id)));
  const own = (thing: Thing, here: Scope): readonly Part[] =>
    joinedParts({ kind: 'and', clauses: thing.clauses }, thing.id, here, false);
  const start = link ? [link] : [];
  return [...start, ...inOrder([clause.property, clause.thing], after(start, scope), own)];
}

/** Whether a clause holds, as an operand: none of its columns is seen from outside. */
function testOf(clause: Clause, subject: ColumnId, scope: Scope): Operand {
  const { context } = scope;
  const slot = slotOf(subject, scope);
  if (bringsThing(clause) || clause.kind === 'and') {
    const parts = joinedParts(clause, subject, { ...scope, inner: true, tested: true }, false);
    const tests = parts.flatMap((part) => (part.kind === 'filter' ? [part.test] : []));
    return tests.length === parts.length ? allOf(tests) : exists(scoped(parts));
  }
  switch (clause.kind) {
    case 'optional':
    case 'open':
      return TRUE;
    case 'not':
      return negated(testOf(clause.clause, subject, scope));
    case 'or':
      return anyOf(clause.clauses.map((option) => testOf(option, subject, scope)));
    case 'same':
      return call('sameterm', slot, slotOf(clause.column, scope));
    case 'test':
      return operandOf(context, clause.expression, { slot: (id) => slotOf(id, scope) }).value;
    case 'class':
    case 'is':
    case 'compare':
    case 'contains':
      return conditionTest(context, clause, subject, slot);
    default:
      throw new Error(`The clause ${clause.kind} has no test.`);
  }
}

/** The test that a computed column's clauses make. */
export function clausesTest(context: Context, column: ColumnId, clauses: readonly Clause[]): Operand {
  const scope: Scope = { context, need: [], slots: new Map(), certain: [], inner: true };
  return allOf(clauses.map((clause) => testOf(clause, column, scope)));
}
