import type { ColumnName } from '../../language/grammar.ts';
import type { Spread } from '../../nest/fold.ts';
import type { Schema, Table } from '../../nest/table.ts';
import { anyRow } from '../../plan/build.ts';
import type { Context } from '../../plan/context.ts';
import { isEmpty, placeOf } from '../../query/columns.ts';
import { nestingOrder } from '../../query/shown.ts';
import type { ColumnId, Path, Query } from '../../query/tree.ts';
import type { Answer, AnswerColumn, AnswerOptions } from '../answer.ts';
import { type Client, countIn, isTimeout } from '../knowledge/client.ts';
import type { Knowledge } from '../knowledge/knowledge.ts';
import { Assembly } from './assembly.ts';
import { BlockPlans, blockOf } from './blocks.ts';
import { firstOf, type Layout, layoutOf, sortedLevels, spreadProbe } from './layout.ts';
import { type IsSingle, type Level, levelsIn } from './levels.ts';
import { type Fetching, Pages } from './pages.ts';

const NO_COLUMNS: Schema = { name: '', columns: [], children: [] };
const NOTHING: Answer = { schema: NO_COLUMNS, columns: [], table: { rows: [] }, spread: async () => new Set() };
/** Paging needs an order, and past this many rows a server takes too long to make one while a user waits. */
const MOST_TO_SORT = 500_000;
const UNSORTED =
  'This answer is too large for the source to sort and count in time, so these are only a few of its rows. Narrow the question to see all.';

/** Gives fetched rows their headers, from the query as it is written and the names of its columns. */
type Heading = (written: Query, names: ReadonlyMap<ColumnId, ColumnName>) => Answer;

/** Fetches the first rows of the query of `context`. Its columns can be named later, so learning need not hold it up. */
export async function fetchAnswer(
  knowledge: Knowledge,
  context: Context,
  { signal, bulk = false }: AnswerOptions,
): Promise<Heading> {
  const { client, labels } = knowledge;
  const { query } = context;
  if (isEmpty(query)) return () => NOTHING;
  const layout = layoutOf(context);
  if (query.ask || layout.levels.length === 0) {
    const { rows } = await client.select(anyRow(layout.table(nestingOrder(query))), { signal });
    return () => ({ ...NOTHING, truth: rows.length > 0 });
  }

  const isSingle = await probed(client, layout, sortedLevels(layout), signal);
  const fetching: Fetching = {
    client,
    labels,
    assembly: new Assembly(context, labels),
    budget: budgetOf(client, bulk),
    bulk,
    labelsKeys: knowledge.isNewStart(query),
  };
  const opened = await Promise.all(
    layout.levels.map((level) =>
      open(fetching, new BlockPlans(layout, blockOf(layout, level, isSingle), layout.table), signal),
    ),
  );
  const tables = opened.map(({ table }) => table);
  const [only] = tables.length === 1 ? tables : [];
  const table = only ?? { rows: tables.every(({ rows }) => rows.length) ? [{ cells: [], tables }] : [] };
  const shortfall = opened.find((each) => each.shortfall)?.shortfall;
  return (written, names) => ({ ...headOf(client, layout, written, names), table, shortfall });
}

function headOf(
  client: Client,
  layout: Layout,
  ...[written, names]: Parameters<Heading>
): Pick<Answer, 'schema' | 'columns' | 'spread'> {
  const { query } = layout.context;
  const nameOf = (id: ColumnId): ColumnName => names.get(id) ?? { name: String(id), plural: String(id) };
  const schemas = new Map<Level, Schema>();
  const schemaOf = (level: Level): Schema => {
    const { name } = nameOf(level.column);
    const schema = { name, columns: [name], children: level.below.map(schemaOf) };
    schemas.set(level, schema);
    return schema;
  };
  const outer = layout.levels.map(schemaOf);
  const [only] = outer.length === 1 ? outer : [];
  const levels = levelsIn(layout.levels);
  return {
    schema: only ?? { ...NO_COLUMNS, children: outer },
    columns: levels.map(({ column: id }): AnswerColumn => {
      return { ...nameOf(id), id, path: headerPath(query, written, id), sort: placeOf(query, id).column.sort?.order };
    }),
    async spread(signal?: AbortSignal): Promise<Spread> {
      const nested = levels.filter((level) => schemas.get(level) !== only);
      const isSingle = await probed(client, layout, nested, signal);
      return new Set(nested.flatMap((level) => (isSingle(level) ? [] : (schemas.get(level) ?? []))));
    },
  };
}

/** Servers commonly cut at 10,000 rows, and a request that is cut was wasted. */
function budgetOf(client: Client, bulk: boolean): number {
  if (!bulk) return 4000;
  return client.source.traits.embedded ? 100_000 : 9000;
}

async function open(
  fetching: Fetching,
  plans: BlockPlans,
  signal?: AbortSignal,
): Promise<{ table: Table; shortfall?: string }> {
  const { client, bulk } = fetching;
  const pages = new Pages(fetching, plans);
  // Any few rows would pass for the first ones of a sorted or limited table.
  if (bulk || plans.block.by.length > 0 || plans.block.first !== undefined) return { table: await pages.open(signal) };
  const mayBeVast = client.isSlow && !plans.isSingleRow;
  const [counted] = (mayBeVast && (await client.ifQuick(plans.size(MOST_TO_SORT), signal))) || [];
  const size = counted && countIn(counted, 'size');
  try {
    if (!mayBeVast || (size ?? MOST_TO_SORT) < MOST_TO_SORT) return { table: await pages.open(signal, size) };
  } catch (error) {
    if (!isTimeout(error)) throw error;
  }
  return { table: { rows: await pages.sample(signal) }, shortfall: UNSORTED };
}

/** Asks the source which of these tables never have several rows, where the plan cannot tell. */
export async function probed(
  client: Client,
  layout: Layout,
  levels: readonly Level[],
  signal?: AbortSignal,
): Promise<IsSingle> {
  const isSure = (level: Level): boolean => layout.isSurelySingle(level) || firstOf(layout, level) === 1;
  const doubtful = levels.filter((level) => !isSure(level));
  const results = await Promise.all(doubtful.map((level) => client.select(spreadProbe(layout, level), { signal })));
  return (level) => isSure(level) || results[doubtful.indexOf(level)]?.rows.length === 0;
}

/** A grouping column's header leads to its group, where the summary stays in view, and not into the pattern. */
function headerPath(evaluated: Query, written: Query, id: ColumnId): Path {
  const summary = evaluated.stages.findLast((stage) => stage.kind === 'summary');
  const group = summary?.groups.findIndex(({ column }) => column === id) ?? -1;
  const [result] = summary?.results ?? [];
  return result && group >= 0 ? [...placeOf(written, result.id).path.slice(0, 1), group] : placeOf(written, id).path;
}
