import { nestedSchema } from '../../nest/schema.ts';
import type { Schema } from '../../nest/table.ts';
import type { Context } from '../../plan/context.ts';
import type { Limit } from '../../plan/limits.ts';
import type { SortKey } from '../../plan/ranking.ts';
import { columnsOf, groupsOf, isInTable, placeOf, placesOf } from '../../query/columns.ts';
import { componentsAfter } from '../../query/components.ts';
import { nestingOrder, shownColumns, standingColumns } from '../../query/shown.ts';
import { constantColumns, tiesOf } from '../../query/ties.ts';
import type { ColumnId, Query } from '../../query/tree.ts';

/** One table of the nested answer, before any is folded. */
export interface Level {
  readonly column: ColumnId;
  /** The columns of the tables around it, the outermost first. */
  readonly above: readonly ColumnId[];
  readonly below: readonly Level[];
  /** The sorted columns that the answer does not show, and whose values lie under this table's rows. */
  readonly unseen: readonly ColumnId[];
}

/** Whether a table has at most one row under each parent row. */
export type IsSingle = (level: Level) => boolean;

/** The outer tables of the answer: several where its patterns are unconnected. */
export function levelsOf(query: Query, shown: readonly ColumnId[], limits: readonly Limit[]): Level[] {
  const order = nestingOrder(query, shown);
  const sorted = [...placesOf(query).values()].filter((place) => place.column.sort && isInTable(place));
  const unseen = sorted.map(({ column }) => column.id).filter((id) => !shown.includes(id));
  // A figure for a whole pattern would be a table of its own, and reads better in the rows that it is about.
  const constants = constantColumns(query).filter((id) => shown.includes(id));
  const component = componentsAfter(query, query.stages.length);
  const neighboursOf = (id: ColumnId): ColumnId[] =>
    order.filter((other) => component(other) === component(id) || groupsOf(placeOf(query, id).summary).includes(other));
  const ties = [
    ...tiesOf(query),
    ...limits.map(({ column, per }) => [column, ...per]),
    ...constants.map((id) => [id, ...neighboursOf(id).slice(0, 1)]),
  ];
  const schema = nestedSchema(
    [...order, ...unseen].map(String),
    ties.map((tie) => tie.map(String)),
  );
  const idOf = (table: Schema): ColumnId => Number(table.name);
  const within = (table: Schema): ColumnId[] => [idOf(table), ...table.children.flatMap(within)];
  const isShown = (table: Schema): boolean => shown.includes(idOf(table));
  const level = (table: Schema, above: readonly ColumnId[]): Level => ({
    column: idOf(table),
    above,
    below: table.children.filter(isShown).map((child) => level(child, [...above, idOf(table)])),
    unseen: table.children.filter((child) => !isShown(child)).flatMap(within),
  });
  return (schema.columns.length ? [schema] : schema.children).filter(isShown).map((table) => level(table, []));
}

export function levelsIn(levels: readonly Level[]): Level[] {
  return levels.flatMap((level) => [level, ...levelsIn(level.below)]);
}

/**
 * What orders a table: the sorts of its own column and of those folded into it. After those come the sorts of
 * numbers or dates that its rows have several of, of columns that a summary has hidden, and those that pick the first
 * few of an inner table.
 */
export function sortKeysOf({ query, typing }: Context, level: Level, isSingle: IsSingle): SortKey[] {
  const standing = standingColumns(query);
  const isMeasure = (id: ColumnId): boolean => typing(id) === 'number' || typing(id) === 'date';
  const sorts = (table: Level): { column: ColumnId; isWeak: boolean }[] => [
    { column: table.column, isWeak: false },
    ...table.unseen.map((column) => ({ column, isWeak: !standing.has(column) })),
    ...table.below.flatMap((inner) => {
      const isLimited = placeOf(query, inner.column).column.first !== undefined;
      if (isSingle(inner)) return sorts(inner).map((sort) => ({ ...sort, isWeak: sort.isWeak || isLimited }));
      return isMeasure(inner.column) ? [{ column: inner.column, isWeak: true }] : [];
    }),
  ];
  return sorts(level)
    .flatMap(({ column, isWeak }) => {
      const { sort } = placeOf(query, column).column;
      return sort ? [{ column, isWeak, ...sort }] : [];
    })
    .sort((a, b) => Number(a.isWeak) - Number(b.isWeak) || a.rank - b.rank)
    .map(({ column, order }) => ({ column, order }));
}

/** The limits of these tables, outer ones first, to apply once `after` stages have run. */
export function limitsOf(context: Context, levels: readonly Level[], isSingle: IsSingle, after: number): Limit[] {
  return levelsIn(levels).flatMap((level) => {
    const { column, above: per } = level;
    const count = placeOf(context.query, column).column.first;
    return count === undefined ? [] : [{ column, count, per, by: sortKeysOf(context, level, isSingle), after }];
  });
}

/**
 * A limit on a column that the answer does not show applies where the column was last in view, so that
 * "the first 10 countries" and then their total is the total of ten.
 */
export function unseenLimits(context: Context): Limit[] {
  const { query } = context;
  const shown = shownColumns(query);
  const limited = columnsOf(query).filter(({ id, first }) => first !== undefined && !shown.includes(id));
  const stops = [...query.stages.keys(), query.stages.length];
  return limited.flatMap(({ id }) => {
    const after = stops.findLast((count) => standingColumns(query, count).has(id));
    if (after === undefined) return [];
    const earlier: Query = { ...query, stages: query.stages.slice(0, after) };
    const levels = levelsOf(earlier, [...shownColumns(earlier), id], []);
    return limitsOf({ ...context, query: earlier }, levels, () => true, after).filter(({ column }) => column === id);
  });
}
