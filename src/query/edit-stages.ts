import { InputError } from '../rdf/errors.ts';
import type { AggregateName } from './aggregates.ts';
import { freshId, groupsOf, idsIn, isExpression, placeOf, referencesIn, subjectsOf } from './columns.ts';
import { focusedPlace, focusOn, withEach } from './edit.ts';
import { FUNCTIONS, type FunctionName } from './functions.ts';
import { nestingOrder } from './shown.ts';
import type { ColumnId, Draft, Expression, Formula, Query, Result, Slice, Stage, Summary } from './tree.ts';
import { down, draftOf, focusOf, lineage, replace, walk, type Zipper } from './zipper.ts';

/** The part of an expression that `apply` wraps, if it does not start a new one. */
export function extendedPart(draft: Draft): Zipper<Expression> | undefined {
  const zipper = focusOf(draft);
  const { node } = zipper;
  const part = node.kind === 'formula' && node.name === undefined ? down(zipper, 0) : zipper;
  return part && isExpression(part.node) ? (part as Zipper<Expression>) : undefined;
}

export function applyFunction(draft: Draft, name: FunctionName): Draft {
  const call = (first: Expression): Expression => ({
    kind: 'apply',
    function: name,
    args: FUNCTIONS[name].takes.map((_, index) => (index === 0 ? first : { kind: 'hole' })),
  });
  const part = extendedPart(draft);
  if (FUNCTIONS[name].takes.length === 0 && part?.node.kind !== 'hole') {
    throw new InputError(`“${name}” takes no argument, so it can only fill a hole.`);
  }
  if (part) return nextHole(replace(part, call(part.node)));
  const expression = call({ kind: 'use', column: focusedPlace(draft).column.id });
  const formula: Formula = { kind: 'formula', id: freshId(draft.query), expression, clauses: [] };
  return nextHole(placeOf(withStage(draft.query, formula), formula.id).zipper);
}

export function fill(draft: Draft, expression: Expression): Draft {
  const zipper = focusOf(draft);
  if (!isExpression(zipper.node)) throw new InputError('There is no hole to fill here: apply a function first.');
  return nextHole(replace(zipper, expression));
}

/** The nearest hole of the expression, else the whole of it. */
function nextHole(zipper: Zipper): Draft {
  const hole = [...walk(zipper)].find(({ node }) => node.kind === 'hole');
  const outer = isExpression(zipper.node) ? zipper.context?.parent : undefined;
  return hole || !outer ? draftOf(hole ?? zipper) : nextHole(outer);
}

/** The summary that a new result of this column joins, if any. */
export function joinedSummary({ stages }: Query, column: ColumnId): Summary | undefined {
  const last = stages.at(-1);
  return last?.kind === 'summary' && ![...groupsOf(last), ...idsIn(last)].includes(column) ? last : undefined;
}

export function summarize({ query }: Draft, aggregate: AggregateName, of: ColumnId, apart: boolean): Draft {
  const result: Result = { kind: 'result', id: freshId(query), aggregate, of, clauses: [] };
  const joined = apart ? undefined : joinedSummary(query, of);
  const detail = [of, ...subjectsOf(query, of)];
  const hidden = withEach(query, ({ id, kind, visibility }) =>
    kind === 'thing' && visibility === 'shown' && (!joined || detail.includes(id)) ? { visibility: undefined } : {},
  );
  const earlier = joined ? { ...hidden, stages: hidden.stages.slice(0, -1) } : hidden;
  const summary: Summary = {
    kind: 'summary',
    groups: joined?.groups ?? [],
    results: [...(joined?.results ?? []), result],
  };
  return focusOn(withStage(earlier, summary), result.id);
}

export function focusedSummary(draft: Draft): Zipper<Summary> | undefined {
  return lineage(focusOf(draft)).find((zipper): zipper is Zipper<Summary> => zipper.node.kind === 'summary');
}

export function groupBy(draft: Draft, column: ColumnId): Draft {
  const zipper = focusedSummary(draft);
  if (!zipper) throw new InputError('“per” groups a summary: move to one of its results first.');
  const summary = zipper.node;
  if (groupsOf(summary).includes(column)) return draft;
  const grouped = replace(zipper, { ...summary, groups: [...summary.groups, { kind: 'group', column }] });
  const query = hoisted(draftOf(grouped).query, grouped.node, column);
  const { column: focused } = focusedPlace(draft);
  return focusOn(query, summary.results.find(({ id }) => id === focused.id)?.id ?? idsIn(summary).at(-1) ?? column);
}

/** Moves the expressions that compute a column ahead of the stage that is to use it. */
function hoisted(query: Query, user: Stage, column: ColumnId): Query {
  const at = query.stages.indexOf(user);
  const later = (id: ColumnId): Stage[] => {
    const { column: formula, stage } = placeOf(query, id);
    return formula.kind === 'formula' && stage > at ? [...referencesIn(formula).flatMap(later), formula] : [];
  };
  return {
    ...query,
    stages: [...new Set([...query.stages.slice(0, at), ...later(column), ...query.stages.slice(at)])],
  };
}

/** Toggles an owner of the focused result. */
export function countEach(draft: Draft, owner: ColumnId): Draft {
  const { column, zipper } = focusedPlace(draft);
  if (column.kind !== 'result') throw new InputError('“each” changes a result: move to one first.');
  const before = column.each ?? [];
  const each = before.includes(owner) ? before.filter((id) => id !== owner) : [...before, owner];
  return draftOf(replace(zipper, { ...column, each: each.length ? each : undefined }));
}

export function slice({ query }: Draft, limit: number | undefined, offset: number | undefined): Draft {
  const last = query.stages.at(-1);
  const earlier = last?.kind === 'slice' ? last : undefined;
  const columns = earlier?.columns ?? nestingOrder(query);
  const by = columns
    .flatMap((column) => {
      const { sort } = placeOf(query, column).column;
      return sort ? [{ column, ...sort }] : [];
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ column, order }) => ({ column, order }));
  const stage: Slice = {
    kind: 'slice',
    columns,
    by: earlier?.by ?? by,
    limit: limit ?? earlier?.limit,
    offset: offset ?? earlier?.offset,
  };
  const sliced = withStage(earlier ? { ...query, stages: query.stages.slice(0, -1) } : query, stage);
  return { query: sliced, focus: [sliced.patterns.length + sliced.stages.length - 1] };
}

function withStage(query: Query, stage: Stage): Query {
  return { ...query, stages: [...query.stages, stage] };
}
