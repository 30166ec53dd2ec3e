import { aggregate, call, filter, grouped, select, variable } from '../../plan/build.ts';
import type { Context } from '../../plan/context.ts';
import type { Limit } from '../../plan/limits.ts';
import type { Select } from '../../plan/plan.ts';
import { orderOf, ranked, run, type WideTable } from '../../plan/ranking.ts';
import { distinct } from '../../plan/simplify.ts';
import { wideTable } from '../../plan/stages.ts';
import { determinedBy } from '../../plan/variables.ts';
import { placeOf } from '../../query/columns.ts';
import { nestingOrder, shownColumns } from '../../query/shown.ts';
import type { ColumnId } from '../../query/tree.ts';
import { type IsSingle, type Level, levelsIn, levelsOf, limitsOf, sortKeysOf, unseenLimits } from './levels.ts';

/** How a query's answer is nested, as far as that can be told without asking the source. */
export interface Layout {
  readonly context: Context;
  readonly levels: readonly Level[];
  /** The limits that `table` applies. Those of the shown columns are left to whoever reads it. */
  readonly limits: readonly Limit[];
  readonly table: WideTable;
  /** The plan proves that it has one row at most under each parent row. */
  readonly isSurelySingle: IsSingle;
}

export function layoutOf(context: Context): Layout {
  const limits = unseenLimits(context);
  const levels = levelsOf(context.query, shownColumns(context.query), limits);
  const table = wideTable(context, limits);
  const single = levelsIn(levels).filter(
    ({ column, above }) =>
      above.length > 0 && determinedBy(above.map(context.name), table([...above, column])).has(context.name(column)),
  );
  return { context, levels, limits, table, isSurelySingle: (level) => single.includes(level) };
}

export function firstOf({ context }: Layout, level: Level): number | undefined {
  return placeOf(context.query, level.column).column.first;
}

/** Gives a row if some parent row has several in this table. */
export function spreadProbe({ context, table }: Layout, { column, above }: Level): Select {
  const columns = [...above, column];
  const rows = distinct(columns.map(context.name), table(columns));
  const sizes = grouped(above.map(context.name), { __size: aggregate('count') }, [rows]);
  return select(['__size'], [sizes, filter(call('>', variable('__size'), 1))], { limit: 1 });
}

/** The nested tables of which it matters to the order whether they fold. */
export function sortedLevels({ context, levels }: Layout): Level[] {
  const isSorted = (id: ColumnId): boolean => placeOf(context.query, id).column.sort !== undefined;
  return levelsIn(levels).filter(
    (level) =>
      level.above.length > 0 && levelsIn([level]).some(({ column, unseen }) => [column, ...unseen].some(isSorted)),
  );
}

/** One query for the flat answer. */
export function flatPlan({ context, levels, limits }: Layout, isSingle: IsSingle): Select {
  const { query } = context;
  const table = wideTable(context, [...limits, ...limitsOf(context, levels, isSingle, query.stages.length)]);
  const columns = nestingOrder(query);
  const names = columns.map(context.name);
  const keys = levelsIn(levels).flatMap((level) => sortKeysOf(context, level, isSingle));
  const by = keys.filter((key, index) => keys.findIndex(({ column }) => column === key.column) === index);
  if (by.length === 0) return distinct(names, table(columns));
  const rows = ranked(context, table, columns, by);
  const sorted = run(rows, orderOf(rows, []), {});
  const isExact = sorted.outputs.length === names.length;
  return isExact ? sorted : select(names, [rows.rows], { distinct: true, orderBy: sorted.orderBy });
}
