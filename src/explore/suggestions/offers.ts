import { AGGREGATE_NAMES, AGGREGATES, type AggregateName } from '../../query/aggregates.ts';
import { canApply } from '../../query/apply.ts';
import {
  columnsOf,
  groupsOf,
  isEmpty,
  isInTable,
  ownersOf,
  type Place,
  placeOf,
  placesOf,
  referencesIn,
} from '../../query/columns.ts';
import { targetClause } from '../../query/edit-pattern.ts';
import { focusedSummary, joinedSummary } from '../../query/edit-stages.ts';
import { hasHole } from '../../query/evaluated.ts';
import { FUNCTION_NAMES } from '../../query/functions.ts';
import { isFixed, nestingOrder } from '../../query/shown.ts';
import type { Step } from '../../query/step.ts';
import type { ColumnId } from '../../query/tree.ts';
import type { ValueType } from '../../rdf/datatypes.ts';
import type { Section, Suggestion } from '../suggestion.ts';
import { overlap, type Situation } from './situation.ts';

export interface Offer extends Pick<Suggestion, 'section' | 'count' | 'subjects' | 'estimate' | 'depth'> {
  readonly step: Step;
  /** The name of its class, property or value in its line. */
  readonly name?: string;
  /** The label that a search should find it by. */
  readonly label?: string;
}

/** The steps that the query's own shape and types allow. Those that depend on its rows come from `Facets`. */
export function offersIn(situation: Situation): Offer[] {
  const { draft, column } = situation;
  if (isEmpty(draft.query)) return [];
  const place = column && placeOf(draft.query, column.id);
  const isBegun =
    place && (place.subject !== undefined || place.column.kind !== 'thing' || place.column.clauses.length > 0);
  const sections: Partial<Record<Section, readonly Step[]>> =
    situation.isInExpression || !isBegun
      ? { columns: fillers(situation), functions: situation.isInExpression ? functions(situation) : [] }
      : {
          columns: grouping(situation, place),
          logic: logic(situation, place),
          summaries: summaries(situation, place),
          functions: place.negated ? [] : functions(situation),
          arrange: arranging(situation, place),
        };
  return [...Object.entries(sections), ['arrange', [{ kind: 'delete' }]] as const]
    .flatMap(([section, steps]) => steps.map((step: Step) => ({ section: section as Section, step })))
    .filter(({ step }) => canApply(draft, step));
}

/** The columns that a later stage can work on, the latest first. */
function usable({ draft }: Situation): ColumnId[] {
  return [...placesOf(draft.query).values()]
    .filter(
      (place) =>
        isInTable(place) && !hasHole(place.column) && (place.column.name !== undefined || !isFixed(place.column)),
    )
    .map(({ column }) => column.id)
    .reverse();
}

function fillers(situation: Situation): Step[] {
  if (!situation.isInExpression) return [];
  const beside = situation.zipper.context ? referencesIn(situation.zipper.context.parent.node) : [];
  return usable(situation)
    .filter((column) => overlap(situation.typesOf(column), situation.expected))
    .sort((a, b) => Number(beside.includes(a)) - Number(beside.includes(b)))
    .map((column) => ({ kind: 'use', column }));
}

function functions(situation: Situation): Step[] {
  return FUNCTION_NAMES.filter((name) => situation.fits(name)).map((name) => ({ kind: 'apply', function: name }));
}

function grouping(situation: Situation, { column }: Place): Step[] {
  const summary = focusedSummary(situation.draft)?.node;
  if (!summary) return [];
  const taken = [...groupsOf(summary), ...summary.results.map(({ of }) => of)];
  const isThing = (id: ColumnId): number => Number(situation.typesOf(id)[0] !== 'number');
  const free = usable(situation)
    .filter((id) => !taken.includes(id))
    .sort((a, b) => isThing(b) - isThing(a));
  const adds = column.kind === 'result' && ['sum', 'average', 'count'].includes(column.aggregate);
  const owners =
    column.kind === 'result' && column.aggregate !== 'count' ? ownersOf(situation.draft.query, column.of) : [];
  const summed = column.kind === 'result' ? placeOf(situation.draft.query, column.of).column : undefined;
  const inputs = summed?.kind === 'formula' ? referencesIn(summed.expression) : [];
  return [
    ...free.map((id): Step => ({ kind: 'per', column: id })),
    ...free
      .filter((id) => adds && (isThing(id) || inputs.includes(id)) && !owners.includes(id))
      .map((id): Step => ({ kind: 'each', column: id })),
  ];
}

function logic(situation: Situation, place: Place): Step[] {
  const { draft, zipper } = situation;
  if (zipper.node.kind === 'open' || zipper.node.kind === 'group') return [];
  const target = targetClause(draft);
  const outer = target?.context?.parent.node.kind;
  const isLink = target?.node.kind === 'link' || target?.node.kind === 'relation';
  // A property can be followed on where it leads to things of the kind that it starts from.
  const { subject, column } = place;
  const leadsOn = subject !== undefined && situation.types[0] === 'thing' && situation.mayMeet(subject, column.id);
  const kinds = [
    (isLink || target?.node.kind === 'optional' || target?.node.kind === 'or' || target?.node.kind === 'and') &&
      'optional',
    'not',
    'or',
    (outer === 'not' || outer === 'optional' || outer === 'or') && 'and',
    leadsOn && 'repeat',
    'also',
  ] as const;
  return kinds.flatMap((kind): Step[] => (kind ? [{ kind }] : []));
}

function summaries(situation: Situation, place: Place): Step[] {
  const { query } = situation.draft;
  const { id } = place.column;
  const takes = (aggregate: AggregateName, column: ColumnId): boolean =>
    overlap(situation.typesOf(column), AGGREGATES[aggregate].takes);
  const isNew = (aggregate: AggregateName, column: ColumnId): boolean =>
    !joinedSummary(query, column)?.results.some((result) => result.aggregate === aggregate && result.of === column);
  const own = usable(situation).includes(id) ? AGGREGATE_NAMES.filter((aggregate) => takes(aggregate, id)) : [];
  const isGrouped = Boolean(joinedSummary(query, id)?.groups.length);
  const others = usable(situation)
    .filter((column) => column !== id)
    .reverse();
  return [
    ...own.filter((aggregate) => isNew(aggregate, id)).map((aggregate): Step => ({ kind: 'summarize', aggregate })),
    ...others.flatMap((column) => {
      const likely = LIKELY[situation.typesOf(column)[0] ?? 'thing'];
      return likely
        .filter((aggregate) => isNew(aggregate, column))
        .map((aggregate): Step => ({ kind: 'summarize', aggregate, column }));
    }),
    ...(isGrouped ? own : []).map((aggregate): Step => ({ kind: 'summarize', aggregate, apart: true })),
  ];
}

/** What is offered for the columns that do not have the focus. */
const LIKELY: Readonly<Record<ValueType, readonly AggregateName[]>> = {
  thing: ['count', 'list'],
  text: ['count', 'list'],
  boolean: [],
  number: ['sum', 'average', 'min', 'max'],
  date: ['min', 'max'],
};

function arranging({ draft }: Situation, { column }: Place): Step[] {
  const { query } = draft;
  const order = nestingOrder(query);
  const isShown = order.includes(column.id);
  const hasRival = columnsOf(query).some((other) => other.sort && other.id !== column.id);
  const sorts = (['highest', 'lowest'] as const).filter((direction) => direction !== column.sort?.order);
  const steps: (Step | false | undefined)[] = [
    ...sorts.map((direction): Step => ({ kind: 'sort', order: direction, lead: hasRival || undefined })),
    ...sorts.map((direction): Step | false => hasRival && !column.sort && { kind: 'sort', order: direction }),
    column.sort && { kind: 'sort' },
    column.first !== undefined && { kind: 'first' },
    isShown && order[0] !== column.id && { kind: 'view', columns: [column.id] },
    query.viewBy && { kind: 'view', columns: [] },
    { kind: isShown ? 'hide' : 'show' },
    draft.focus.length === 0 && { kind: 'ask' },
  ];
  return steps.flatMap((step) => step || []);
}
