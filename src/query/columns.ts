import { FUNCTIONS } from './functions.ts';
import type {
  Column,
  ColumnId,
  Draft,
  Expression,
  Formula,
  LinkClause,
  Node,
  Path,
  Query,
  RelationClause,
  Summary,
  ThereClause,
} from './tree.ts';
import { focusOf, lineage, nodesIn, pathOf, walk, type Zipper } from './zipper.ts';

/** A column, and where it stands in its query. */
export interface Place {
  readonly column: Column;
  readonly zipper: Zipper;
  readonly path: Path;
  /** The position of its stage; -1 in a pattern. */
  readonly stage: number;
  /** The clause that brought it in, and that clause's subject. */
  readonly clause?: LinkClause | RelationClause | ThereClause;
  readonly subject?: ColumnId;
  /** For a result. */
  readonly summary?: Summary;
  /** It stands in a `not`, so it is no column of the wide table. */
  readonly negated: boolean;
  /** It stands in an `optional`. */
  readonly optional: boolean;
}

const known = new WeakMap<Query, ReadonlyMap<ColumnId, Place>>();

/** In the order of the sentence. */
export function placesOf(query: Query): ReadonlyMap<ColumnId, Place> {
  const places = known.get(query) ?? new Map(findPlaces(query));
  known.set(query, places);
  return places;
}

function* findPlaces(query: Query): Generator<[ColumnId, Place]> {
  for (const zipper of walk({ node: query })) {
    const column = zipper.node;
    if (!isColumn(column)) continue;
    const above = lineage(zipper)
      .slice(1)
      .map(({ node }) => node);
    const [parent] = above;
    const path = pathOf(zipper);
    const place: Place = {
      column,
      zipper,
      path,
      stage: Math.max(-1, (path[0] ?? 0) - query.patterns.length),
      clause: parent && bringsThing(parent) ? parent : undefined,
      subject: above.find(isColumn)?.id,
      summary: parent?.kind === 'summary' ? parent : undefined,
      negated: above.some((node) => node.kind === 'not'),
      optional: above.some((node) => node.kind === 'optional'),
    };
    yield [column.id, place];
  }
}

export function placeOf(query: Query, id: ColumnId): Place {
  const place = placesOf(query).get(id);
  if (!place) throw new Error(`The query has no column ${id}.`);
  return place;
}

/** In the order of the sentence. */
export function columnsOf(query: Query): Column[] {
  return [...placesOf(query).values()].map((place) => place.column);
}

export function isColumn(node: Node): node is Column {
  return node.kind === 'thing' || node.kind === 'formula' || node.kind === 'result';
}

export function bringsThing(node: Node): node is LinkClause | RelationClause | ThereClause {
  return node.kind === 'link' || node.kind === 'relation' || node.kind === 'there';
}

export function isExpression(node: Node): node is Expression {
  return node.kind === 'apply' || node.kind === 'use' || node.kind === 'constant' || node.kind === 'hole';
}

/** The columns that a node and those below it bring in. */
export function idsIn(node: Node): ColumnId[] {
  return nodesIn(node)
    .filter(isColumn)
    .map((column) => column.id);
}

/** The columns that this node itself refers to. */
export function referencesOf(node: Node): readonly ColumnId[] {
  switch (node.kind) {
    case 'same':
    case 'use':
    case 'group':
      return [node.column];
    case 'result':
      return [node.of, ...(node.each ?? [])];
    case 'slice':
      return [...node.columns, ...node.by.map((key) => key.column)];
    default:
      return [];
  }
}

/** The columns that a node and those below it refer to. */
export function referencesIn(node: Node): ColumnId[] {
  return [...new Set(nodesIn(node).flatMap(referencesOf))];
}

export function groupsOf(summary: Summary | undefined): ColumnId[] {
  return summary?.groups.map((group) => group.column) ?? [];
}

/** A column's subject, that one's subject, and so on up to the head of its pattern. */
export function subjectsOf(query: Query, id: ColumnId): ColumnId[] {
  const { subject } = placeOf(query, id);
  return subject === undefined ? [] : [subject, ...subjectsOf(query, subject)];
}

/** The columns for each of which a summary takes this one's value once. */
export function ownersOf(query: Query, id: ColumnId): ColumnId[] {
  const { column, clause, subject, summary } = placeOf(query, id);
  if (column.kind === 'result') return groupsOf(summary);
  if (column.kind === 'formula') {
    return [...new Set(referencesIn(column.expression).flatMap((used) => ownersOf(query, used)))];
  }
  const isValue = clause && clause.kind !== 'there' && !clause.inverse;
  return [isValue && subject !== undefined ? subject : id];
}

/** The column that steps act on: the focused one, the one that a group names, or the subject of a clause. */
export function focusedColumn(draft: Draft): Column | undefined {
  const zipper = focusOf(draft);
  const { query } = draft;
  if (zipper.node.kind === 'group') return placeOf(query, zipper.node.column).column;
  if (zipper.node.kind === 'query') return query.patterns[0];
  if (zipper.node.kind === 'summary') return zipper.node.results.at(-1);
  return lineage(zipper)
    .map(({ node }) => node)
    .find(isColumn);
}

export function freshId(query: Query): ColumnId {
  return Math.max(-1, ...placesOf(query).keys()) + 1;
}

export function isFilter({ name, visibility, expression }: Formula): boolean {
  return name === undefined && visibility !== 'shown' && isTrueOrFalse(expression);
}

function isTrueOrFalse(expression: Expression): boolean {
  return expression.kind === 'apply' && FUNCTIONS[expression.function].gives === 'boolean';
}

/** Whether the wide table holds this column. */
export function isInTable({ column, negated }: Place): boolean {
  return !negated && !(column.kind === 'formula' && isFilter(column));
}

/** Nothing has been asked yet. */
export function isEmpty(query: Query): boolean {
  return query.patterns.every((thing) => thing.clauses.length === 0) && query.stages.length === 0;
}
