import { integer } from '../../plan/build.ts';
import type { Aggregation, Operand } from '../../plan/plan.ts';
import type { AggregateName } from '../../query/aggregates.ts';
import { ownersOf, placeOf, referencesIn } from '../../query/columns.ts';
import { componentsAfter } from '../../query/components.ts';
import { NoSentenceError } from '../../query/imported.ts';
import type { ColumnId, Expression, Result, Summary } from '../../query/tree.ts';
import { lineage } from '../../query/zipper.ts';
import { meaningsAt } from './clauses.ts';
import { constant, expressionOf, raw } from './expressions.ts';
import type { Site } from './site.ts';
import { type Sketch, use } from './sketch.ts';
import type { Block } from './variables.ts';

const AGGREGATES: Readonly<Record<Aggregation['name'], AggregateName>> = {
  count: 'count',
  sum: 'sum',
  avg: 'average',
  min: 'min',
  max: 'max',
  sample: 'sample',
  group_concat: 'list',
};

export function aggregationsIn(operand: Operand | undefined): Aggregation[] {
  if (operand?.kind === 'aggregate') return [operand];
  return operand?.kind === 'call' ? operand.args.flatMap(aggregationsIn) : [];
}

/** The columns of those of these variables that have one. Each stands for its variable from here on. */
export function columnsFor({ sketch, bindings }: Site, names: readonly string[]): ColumnId[] {
  const columns = names.flatMap((name) => {
    const binding = bindings.get(name);
    if (!binding) return [];
    const column = sketch.columnOf(binding.expression, name);
    bindings.set(name, { ...binding, expression: use(column) });
    return [column];
  });
  return [...new Set(columns)];
}

/** Adds the summary of a query that groups, and gives the result that each of its aggregates is. */
export function summarize(
  site: Site,
  block: Block,
  aggregations: readonly Aggregation[],
): (aggregation: Aggregation) => Expression {
  const { sketch } = site;
  const groups = columnsFor(site, block.groupBy ?? []);
  if (block.groupBy?.length && !groups.length)
    throw new NoSentenceError('grouping by a variable that never has a value');
  const rows = columnsFor(site, block.counted).sort((a, b) => a - b);
  const inputs = new Map<string, ColumnId>();
  const results = new Map<string, Result>();
  for (const aggregation of aggregations) {
    const [key, inputKey] = [JSON.stringify(aggregation), JSON.stringify([aggregation.of])];
    if (results.has(key)) continue;
    const of = inputs.get(inputKey) ?? inputOf(site, aggregation, rows, groups);
    inputs.set(inputKey, of);
    results.set(key, resultOf(sketch, aggregation, of, aggregation.distinct ? [] : rows, groups));
  }
  if (results.size) {
    connect(site, [...groups, ...inputs.values()]);
    sketch.stages.push(summary(groups, [...results.values()]));
  }
  return (aggregation) => use(results.get(JSON.stringify(aggregation))?.id ?? 0);
}

/** A summary treats unconnected patterns apart, and SPARQL as one table. A test that always holds connects them. */
function connect({ sketch, bindings, homes, firstId }: Site, inputs: readonly ColumnId[]): void {
  const component = componentsAfter(sketch.query, sketch.stages.length);
  const heads = sketch.patterns.filter(({ id }) => id >= firstId).map(({ id }) => id);
  const known = [...bindings.values()].flatMap(({ expression }) => referencesIn(expression));
  const columns = [...inputs, ...homes.map(({ id }) => id), ...known];
  const [first, ...others] = [...new Set([...heads, ...inputs].map(component))].map((part) => {
    const id = columns.find((own) => component(own) === part);
    if (id === undefined) throw new NoSentenceError('an aggregate over a subquery that gives it no value');
    return raw('bound', use(id));
  });
  if (first && others.length) sketch.formula([raw('not', first), ...others].reduce((a, b) => raw('or', a, b), first));
}

function summary(groups: readonly ColumnId[], results: readonly Result[]): Summary {
  return { kind: 'summary', groups: groups.map((column) => ({ kind: 'group', column })), results };
}

/** The column that an aggregate reads. To count rows is to count a column that all of them have. */
function inputOf(
  site: Site,
  { of, distinct }: Aggregation,
  rows: readonly ColumnId[],
  groups: readonly ColumnId[],
): ColumnId {
  const { sketch, bindings } = site;
  if (of) {
    const [column] = of.kind === 'variable' ? columnsFor(site, [of.name]) : [];
    return column ?? sketch.columnOf(expressionOf(of, meaningsAt(site)));
  }
  if (distinct) throw new NoSentenceError('COUNT(DISTINCT *)');
  const certain = rows.filter((id) =>
    [...bindings.values()].some(
      ({ expression, certain }) => certain && expression.kind === 'use' && expression.column === id,
    ),
  );
  return certain.find((id) => !groups.includes(id)) ?? certain[0] ?? sketch.columnOf(constant(integer(1)));
}

/** A result that takes its value once for each combination of `rows`, as SPARQL does, whatever its owners are. */
function resultOf(
  sketch: Sketch,
  { name, separator = ' ' }: Aggregation,
  of: ColumnId,
  rows: readonly ColumnId[],
  groups: readonly ColumnId[],
): Result {
  const aggregate = AGGREGATES[name];
  if (aggregate === 'sample') return sketch.result({ aggregate, of });
  if (aggregate === 'min' || aggregate === 'max') return sketch.result({ aggregate, of, raw: true });
  const key = [...new Set([...groups, ...rows, of])];
  const each = (implied: readonly ColumnId[]): Pick<Result, 'each'> => {
    const more = rows.filter((id) => ![of, ...groups, ...implied].includes(id));
    return more.length ? { each: more } : {};
  };
  if (aggregate === 'count') return sketch.result({ aggregate, of, ...each([]) });
  if (aggregate === 'list') return sketch.result({ aggregate, of, ...each([]), raw: true, separator });
  const owners = ownersOf(sketch.query, of);
  if (owners.every((id) => key.includes(id) || isConstant(sketch, id))) {
    return sketch.result({ aggregate, of, ...each(owners), raw: true });
  }
  // An owner would make the value count too often. A result is owned by its groups and by nothing else.
  const once = sketch.result({ aggregate: 'sample', of });
  sketch.stages.push(summary(key, [once]));
  return sketch.result({ aggregate, of: once.id, raw: true });
}

function isConstant(sketch: Sketch, id: ColumnId): boolean {
  const { column, zipper } = placeOf(sketch.query, id);
  const isNamed = column.clauses.some(
    (own) => own.kind === 'is' && own.values.length === 1 && own.values[0]?.kind === 'iri',
  );
  return isNamed && lineage(zipper).every(({ node }) => node.kind !== 'or' && node.kind !== 'optional');
}
