import { groupsOf, placeOf, referencesIn, subjectsOf } from '../query/columns.ts';
import { componentsAfter, countedOnceFor } from '../query/components.ts';
import { shownColumns } from '../query/shown.ts';
import type { ColumnId, Result, Summary } from '../query/tree.ts';
import { aggregateOf, convertedInput } from './aggregates.ts';
import { bind, call, exists, filter, grouped, optional, select, union, variable } from './build.ts';
import type { Context, Relation } from './context.ts';
import { asKey } from './expressions.ts';
import { enclosed, joined, presentKey } from './joins.ts';
import { labelled } from './labels.ts';
import { clausesTest } from './patterns.ts';
import type { Operand, Part, Select } from './plan.ts';
import { distinct, extended } from './simplify.ts';
import { certainIn, determinedBy, isKey, variablesOf } from './variables.ts';

/** One connected component of the table, as a summary sees it. */
interface Share {
  readonly context: Context;
  readonly groups: readonly ColumnId[];
  rows(need: readonly ColumnId[]): readonly Part[];
}

/** Each component is summarized apart, and joined back to its detail only where that is needed. */
export function summaryRelation(context: Context, before: Relation, summary: Summary, index: number): Relation {
  const { query } = context;
  const component = componentsAfter(query, index + 1);
  const leaderAt = (position: number): number => component(query.patterns[position]?.id ?? 0);
  return (need, scope) =>
    [...new Set(scope.map(leaderAt))].flatMap((leader) => {
      const isOwn = (id: ColumnId): boolean => component(id) === leader;
      const positions = scope.filter((position) => leaderAt(position) === leader);
      const groups = groupsOf(summary).filter(isOwn);
      const share: Share = { context, groups, rows: (columns) => before([...new Set(columns)], positions) };
      const all = summary.results.filter(({ id }) => isOwn(id));
      const results = all.filter(({ id, clauses }) => need.includes(id) || clauses.length > 0);
      const detail = need.filter((id) => isOwn(id) && !all.some((result) => result.id === id));
      // A summary with no groups has its one row even where there is no detail, unless the query goes on to use that.
      const outlives = all.length > 0 && groups.length === 0 && !usesDetail(context, index, isOwn);
      if (results.length === 0) return outlives && detail.length === 0 ? [] : enclosed(share.rows(detail));

      const [first, ...others] = batchesOf(share, results).map((batch) => summarized(share, batch));
      const summaries = first ? [first, ...others] : [];
      const on = groups.map(context.name);
      const table = detail.every((id) => groups.includes(id))
        ? joined(summaries.slice(0, 1), others, on, `key${index}`)
        : outlives
          ? [...summaries, optional(share.rows(detail))]
          : joined(share.rows([...detail, ...groups]), summaries, on, `key${index}`);
      const needsRows = groups.length === 0 && detail.length === 0 && !outlives;
      return results
        .filter(({ clauses }) => clauses.length > 0)
        .map(({ id, clauses }) => clausesTest(context, id, clauses))
        .concat(needsRows ? [exists(share.rows([]))] : [])
        .reduce((parts, test) => extended(parts, { kind: 'filter', test }, context.dialect), table);
    });
}

function usesDetail({ query }: Context, index: number, isOwn: (id: ColumnId) => boolean): boolean {
  const later = query.stages.slice(index + 1);
  const used = later.flatMap((stage) => (stage.kind === 'summary' ? groupsOf(stage) : referencesIn(stage)));
  return [...used, ...shownColumns(query)].some((id) => isOwn(id) && placeOf(query, id).stage < index);
}

/** The columns of whose distinct rows a result takes its values. */
function keyOf({ context, groups }: Share, result: Result): ColumnId[] {
  return [...new Set([...groups, ...countedOnceFor(context.query, result), result.of])];
}

function mindsRepeats({ aggregate, each }: Result): boolean {
  return aggregate === 'sum' || aggregate === 'average' || (aggregate === 'count' && Boolean(each?.length));
}

/** Results share a GROUP BY where none of them makes another's rows repeat, or makes a product with them. */
function batchesOf(share: Share, results: readonly Result[]): Result[][] {
  const { context } = share;
  const canShare = (batch: readonly Result[]): boolean => {
    const columns = batch.flatMap((result) => keyOf(share, result));
    const parts = share.rows(columns);
    const covers = (known: readonly ColumnId[]): boolean => {
      const determined = determinedBy(known.map(context.name), parts);
      return columns.every((id) => determined.has(context.name(id)));
    };
    return (
      batch.every((result) => result.aggregate !== 'list' && (!mindsRepeats(result) || covers(keyOf(share, result)))) &&
      batch.some((result) => covers([...keyOf(share, result), ...subjectsOf(context.query, result.of)]))
    );
  };
  const batches: Result[][] = [];
  for (const result of results) {
    const batch = batches.find((earlier) => canShare([...earlier, result]));
    if (batch) batch.push(result);
    else batches.push([result]);
  }
  return batches;
}

function summarized(share: Share, batch: readonly Result[]): Select {
  const { context } = share;
  const columns = [...new Set(batch.flatMap((result) => keyOf(share, result)))];
  const names = columns.map(context.name);
  const groups = share.groups.map(context.name);
  const rows = share.rows(columns);
  const [list] = batch.filter((result) => result.aggregate === 'list');
  if (list) return listed(context, list, groups, names, rows);

  const repeats = batch.some(mindsRepeats) && (context.repeatsTriples || !isKey(names, rows));
  const where = repeats ? [distinct(names, rows)] : [...rows];
  // A row with nothing in it changes no result, and keeps the engine from finding that there are none.
  const isAtRisk = groups.length === 0 && context.dialect.dropsEmptySummary && mayBeRefuted(where);
  const isPadded = isAtRisk && batch.every(({ raw, aggregate }) => !raw || aggregate === 'count');
  const certain = isPadded ? [] : certainIn(where);
  const outputs = batch.map((result): [string, Operand] => {
    const name = context.name(result.id);
    const converted = convertedInput(context, result);
    const input = converted ? `${name}__value` : context.name(result.of);
    if (converted) where.push(bind(input, converted));
    const doubt = certain.includes(input) ? (groups.length ? 'none' : 'empty') : 'sparse';
    return [name, asKey(context, result, aggregateOf(context, result, variable(input), doubt))];
  });
  return grouped(groups, Object.fromEntries(outputs), isPadded ? union([where, []]) : where);
}

/** Whether plain data, such as a plan, holds a test that can be settled without looking at the graph. */
function mayBeRefuted(data: unknown): boolean {
  if (typeof data !== 'object' || data === null) return false;
  const test = data as Operand;
  const isComparison = test.kind === 'call' && ['=', '!=', 'in', 'sameterm'].includes(test.operator);
  if (isComparison ? variablesOf(test).length === 0 : test.kind === 'call' && test.operator === 'bound') return true;
  return Object.values(data).some(mayBeRefuted);
}

/** A list holds one label for each value, from A to Z where the engine keeps a subquery's order. */
function listed(
  context: Context,
  result: Result,
  groups: readonly string[],
  names: readonly string[],
  rows: readonly Part[],
): Select {
  const [name, item] = [context.name(result.id), context.name(result.of)];
  const text = `${name}__item`;
  const isPresent = call('bound', variable(item));
  const items: Part[] = result.raw
    ? [distinct(names, rows), bind(text, call('str', variable(item)))]
    : [labelled(rows, names, item, text, context.labelling)];
  const sparse = !result.raw && !certainIn(rows).includes(item);
  const order = [variable(item), variable(text)].slice(context.typing(result.of) === 'number' ? 0 : 1);
  const sorted = (where: readonly Part[]): Select =>
    select([...names, text], where, { orderBy: order.map((value) => ({ value })) });
  const list = (where: readonly Part[]): Select =>
    grouped(groups, { [name]: aggregateOf(context, result, variable(text), groups.length ? 'none' : 'empty') }, [
      sorted(where),
    ]);
  if (!sparse) return list(items);
  const present = list([...items, filter(isPresent)]);
  if (groups.length === 0) return present;
  // A group with nothing to list has no row among the lists, and must be kept.
  const keys = groups.map((group) => `${group}__list`);
  const keyed = (parts: readonly Part[], more: readonly string[]): Select =>
    select([...more, ...keys], [...parts, ...groups.map((group) => bind(`${group}__list`, presentKey(group)))]);
  const where: Part[] = [keyed([distinct(groups, rows)], groups), optional([keyed([present], [name])])];
  return select([...groups, name], where, { distinct: true });
}
