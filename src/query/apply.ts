import { InputError } from '../rdf/errors.ts';
import { columnsOf, isInTable, ownersOf } from './columns.ts';
import { focusedPlace, focusOn, type Settings, withSettings } from './edit.ts';
import { addPattern, between, keep, link, open, relate, repeat, toggle } from './edit-pattern.ts';
import { applyFunction, countEach, fill, groupBy, slice, summarize } from './edit-stages.ts';
import { closed, moveTo, neighbour, remove } from './moves.ts';
import { checked } from './scope.ts';
import { shownColumns } from './shown.ts';
import type { Step } from './step.ts';
import type { Draft, Order } from './tree.ts';

/** The draft after a step. Where the step does not fit, it throws an `InputError` that says why. */
export function applyStep(draft: Draft, step: Step): Draft {
  const next = closed(edited(draft, step));
  checked(next.query);
  return next;
}

export function canApply(draft: Draft, step: Step): boolean {
  try {
    applyStep(draft, step);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function edited(draft: Draft, step: Step): Draft {
  const { query } = draft;
  switch (step.kind) {
    case 'keep':
      return keep(draft, step.condition, step.negated ?? false);
    case 'between':
      return between(draft, step.low, step.high);
    case 'link':
      return link(draft, step);
    case 'relate':
      return relate(draft, step.inverse);
    case 'optional':
    case 'not':
      return toggle(draft, step.kind);
    case 'or':
    case 'and':
      return open(draft, step.kind);
    case 'repeat':
      return repeat(draft);
    case 'also':
      return addPattern(draft);
    case 'name':
      return set(draft, { name: step.name.trim() || undefined });
    case 'at':
      return focusOn(query, step.column);
    case 'apply':
      return applyFunction(draft, step.function);
    case 'use':
      return fill(draft, { kind: 'use', column: step.column });
    case 'value':
      return fill(draft, { kind: 'constant', value: step.value });
    case 'summarize':
      return summarize(draft, step.aggregate, step.column ?? focusedPlace(draft).column.id, step.apart ?? false);
    case 'per':
      return groupBy(draft, step.column);
    case 'each':
      return countEach(draft, step.column);
    case 'sort':
      return arrange(draft, { sort: step.order && sortOf(draft, step.order, step.lead ?? false) });
    case 'first':
      return arrange(draft, { first: step.count });
    case 'top':
      return top(draft, step.count);
    case 'slice':
      return slice(draft, step.limit, step.offset);
    case 'view':
      return { ...draft, query: { ...query, viewBy: step.columns.length ? step.columns : undefined } };
    case 'hide':
      return hide(draft);
    case 'show':
      return show(draft);
    case 'ask':
      return { ...draft, query: { ...query, ask: query.ask ? undefined : true } };
    case 'delete':
      return remove(draft);
    case 'move': {
      const path = neighbour(draft, step.direction);
      if (!path) throw new InputError(`The focus cannot move ${step.direction} from here.`);
      return moveTo(draft, path);
    }
    case 'focus':
      return moveTo(draft, step.path);
  }
}

function set(draft: Draft, settings: Settings): Draft {
  return { ...draft, query: withSettings(draft.query, focusedPlace(draft).column.id, settings) };
}

function arrange(draft: Draft, settings: Settings): Draft {
  if (!isInTable(focusedPlace(draft))) throw new InputError('A filter or a negated thing is no column of the answer.');
  return set(draft, settings);
}

function sortOf(draft: Draft, order: Order, lead: boolean): Settings['sort'] {
  const own = focusedPlace(draft).column.sort;
  if (own && !lead) return { order, rank: own.rank };
  const ranks = columnsOf(draft.query).flatMap(({ sort }) => sort?.rank ?? []);
  return { order, rank: lead ? Math.min(1, ...ranks) - 1 : Math.max(-1, ...ranks) + 1 };
}

function top(draft: Draft, count: number): Draft {
  const { id, sort } = focusedPlace(draft).column;
  const { query } = sort ? draft : arrange(draft, { sort: sortOf(draft, 'highest', true) });
  const owner = ownersOf(query, id).findLast((other) => shownColumns(query).includes(other));
  return { ...draft, query: withSettings(query, owner ?? id, { first: count }) };
}

function hide(draft: Draft): Draft {
  const next = arrange(draft, { visibility: 'hidden' });
  if (shownColumns(next.query).length === 0) throw new InputError('The answer needs one column at least.');
  return next;
}

function show(draft: Draft): Draft {
  const { column, negated } = focusedPlace(draft);
  if (negated) throw new InputError('A negated thing has no values to show.');
  const unmarked = set(draft, { visibility: undefined });
  return shownColumns(unmarked.query).includes(column.id) ? unmarked : set(draft, { visibility: 'shown' });
}
