import { InputError } from '../rdf/errors.ts';
import type { Literal } from '../rdf/term.ts';
import { freshId, isColumn, isExpression, type Place, placeOf } from './columns.ts';
import { focusedPlace, focusOn, withSettings } from './edit.ts';
import { shownColumns } from './shown.ts';
import type { Condition, LinkStep } from './step.ts';
import type { Clause, ColumnId, Draft, Junction, Modifier, Query, Thing } from './tree.ts';
import { draftOf, focusOf, pathOf, replace, up, type Zipper } from './zipper.ts';

export function keep(draft: Draft, condition: Condition, negated: boolean): Draft {
  const { column } = focusedPlace(draft);
  const { node } = focusOf(draft);
  if (isExpression(node)) throw new InputError('Move up to the whole expression to keep some of its values.');
  const clause: Clause = negated ? { kind: 'not', clause: condition } : condition;
  const stay = (query: Query): Draft => (node.kind === 'group' ? { ...draft, query } : focusOn(query, column.id));
  if (node.kind === 'open') return stay(withClause(draft, column.id, clause));
  // Values are picked among those that are left, so a new choice takes the place of the old.
  // So does "or anything under it", of the same choice without it.
  const replaces = (old: Clause): boolean =>
    JSON.stringify({ ...old, under: undefined }) === JSON.stringify({ ...clause, under: undefined }) ||
    (old.kind === 'is' && clause.kind === 'is' && !old.under && !clause.under);
  const index = column.clauses.findIndex(replaces);
  const clauses = index < 0 ? [...column.clauses, clause] : column.clauses.with(index, clause);
  return stay(withSettings(draft.query, column.id, { clauses }));
}

export function between(draft: Draft, low: Literal, high: Literal): Draft {
  const from: Condition = { kind: 'compare', operator: '>=', value: low };
  const to: Condition = { kind: 'compare', operator: '<=', value: high };
  if (focusOf(draft).node.kind !== 'open') return keep(keep(draft, from, false), to, false);
  const { id } = focusedPlace(draft).column;
  return focusOn(withClause(draft, id, { kind: 'and', clauses: [from, to] }), id);
}

export function link(draft: Draft, step: LinkStep): Draft {
  const { property, inverse, beside, value } = step;
  const subject = step.subject ?? (beside ? focusedPlace(draft).subject : focusedPlace(draft).column.id);
  if (subject === undefined) throw new InputError('Nothing has the focused thing, so no clause can go beside it.');
  const id = freshId(draft.query);
  const last = newThing(draft.query, subject, id);
  const thing: Thing = value
    ? { kind: 'thing', id: id + 1, visibility: 'hidden', clauses: [{ kind: 'link', property: value, thing: last }] }
    : last;
  return focusOn(withClause(draft, subject, { kind: 'link', property, inverse, thing }), id);
}

export function relate(draft: Draft, inverse: true | undefined): Draft {
  const subject = focusedPlace(draft).column.id;
  const id = freshId(draft.query);
  const [property, thing] = [newThing(draft.query, subject, id), newThing(draft.query, subject, id + 1)];
  return focusOn(withClause(draft, subject, { kind: 'relation', property, inverse, thing }), thing.id);
}

export function addPattern({ query }: Draft): Draft {
  const thing: Thing = { kind: 'thing', id: freshId(query), clauses: [] };
  return focusOn({ ...query, patterns: [...query.patterns, thing] }, thing.id);
}

/** A summary hides detail, but not what is added to one of its groups afterwards. */
function newThing(query: Query, subject: ColumnId, id: ColumnId): Thing {
  const summary = query.stages.findLast((stage) => stage.kind === 'summary');
  const isGroup = summary?.groups.some((group) => group.column === subject) && shownColumns(query).includes(subject);
  const shown = summary && (isGroup || placeOf(query, subject).column.visibility === 'shown');
  return { kind: 'thing', id, clauses: [], visibility: shown ? 'shown' : undefined };
}

/** Fills the open place at the focus, or else adds to the subject's clauses. */
function withClause(draft: Draft, subject: ColumnId, clause: Clause): Query {
  const zipper = focusOf(draft);
  if (zipper.node.kind === 'open' && focusedPlace(draft).column.id === subject) {
    return draftOf(replace(zipper, clause)).query;
  }
  return withSettings(draft.query, subject, { clauses: [...placeOf(draft.query, subject).column.clauses, clause] });
}

/** The clause that `not`, `optional`, `or` and `and` act on: the focused one, or the one that brought in the thing. */
export function targetClause(draft: Draft): Zipper<Clause> | undefined {
  const zipper = focusOf(draft);
  const { node } = zipper;
  const isClause =
    !isColumn(node) && !isExpression(node) && !['query', 'summary', 'group', 'slice'].includes(node.kind);
  if (isClause && node.kind !== 'open') return zipper as Zipper<Clause>;
  if (node.kind === 'slice' || isExpression(node)) return undefined;
  const place: Place = focusedPlace(draft);
  return place.clause && (up(place.zipper) as Zipper<Clause>);
}

export function toggle(draft: Draft, kind: Modifier['kind']): Draft {
  const target = targetClause(draft);
  if (!target) {
    const hint = kind === 'not' ? ' To leave out a class or a value, write “not a CLASS” or “not is VALUE”.' : '';
    throw new InputError(`“${kind}” needs a clause: move to one, or to a thing that one brought in.${hint}`);
  }
  const outer = up(target);
  const modifier = isModifier(target) ? target : outer && isModifier(outer) ? outer : undefined;
  const clause = modifier ? modifier.node.clause : target.node;
  const changed = draftOf(replace(modifier ?? target, modifier?.node.kind === kind ? clause : { kind, clause }));
  return target.node === focusOf(draft).node ? changed : refocused(draft, changed.query);
}

function isModifier(zipper: Zipper): zipper is Zipper<Modifier> {
  return zipper.node.kind === 'not' || zipper.node.kind === 'optional';
}

function refocused(draft: Draft, query: Query): Draft {
  return focusOf(draft).node.kind === 'group' ? { ...draft, query } : focusOn(query, focusedPlace(draft).column.id);
}

/** Opens a place beside the target clause. An alternative to a negated clause is not negated with it. */
export function open(draft: Draft, kind: Junction['kind']): Draft {
  const clause = targetClause(draft) ?? lastClause(draft);
  if (!clause) throw new InputError(`“${kind}” needs a clause to go beside, and there is none yet.`);
  const outer = up(clause);
  const target = kind === 'or' && outer?.node.kind === 'not' ? outer : clause;
  const junction = [target, up(target)].find((zipper): zipper is Zipper<Junction> => zipper?.node.kind === kind);
  const clauses: Clause[] = [...(junction?.node.clauses ?? [target.node as Clause]), { kind: 'open' }];
  const opened = replace(junction ?? target, { kind, clauses });
  return { query: draftOf(opened).query, focus: [...pathOf(opened), clauses.length - 1] };
}

function lastClause(draft: Draft): Zipper | undefined {
  if (isExpression(focusOf(draft).node)) return undefined;
  const { zipper, column } = focusedPlace(draft);
  const node = column.clauses.at(-1);
  const index = column.clauses.length - (column.kind === 'formula' ? 0 : 1);
  return node && { node, context: { parent: zipper, index } };
}

/** Toggles "directly or not": one or more links by the same property. */
export function repeat(draft: Draft): Draft {
  const target = targetClause(draft);
  if (target?.node.kind !== 'link') throw new InputError('“repeat” needs a clause with a property.');
  const path = target.node.property;
  const property = path.kind === 'repeat' ? path.path : ({ kind: 'repeat', path, times: '+' } as const);
  return { ...draft, query: draftOf(replace(target, { ...target.node, property })).query };
}
