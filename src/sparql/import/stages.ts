import type { Operand, Part } from '../../plan/plan.ts';
import { certainIn, mentionedIn, variablesOf } from '../../plan/variables.ts';
import { referencesIn } from '../../query/columns.ts';
import { NoSentenceError } from '../../query/imported.ts';
import type { ColumnId, Slice } from '../../query/tree.ts';
import { meaningsAt, movable, optionally, write } from './clauses.ts';
import { keep } from './conditions.ts';
import { expressionOf, type Meanings, raw } from './expressions.ts';
import { chained, hasExists } from './operands.ts';
import { Site } from './site.ts';
import { type Bindings, type Sketch, use } from './sketch.ts';
import { aggregationsIn, columnsFor, summarize } from './summaries.ts';
import type { Block } from './variables.ts';

/** Each one may repeat all the earlier ones in the plan, and no reader could follow more. */
const MAX_STEPS = 8;

/** A SELECT, once its patterns and stages are written. */
interface Written {
  readonly site: Site;
  readonly order: Slice['by'];
}

/** `isRaw` is false where things are to be put in the order of their labels. */
export function writeBlock(sketch: Sketch, block: Block, isRaw = true): Written {
  const { outputs, groupBy, having = [], orderBy = [] } = block;
  const operands = [...outputs.map((output) => output.value), ...having, ...orderBy.map((key) => key.value)];
  const aggregations = operands.flatMap(aggregationsIn);
  const counted = aggregations.flatMap(({ name, of }) => (name === 'count' ? variablesOf(of) : []));
  const site = new Site(sketch, [...counted, ...outputs.map((output) => output.variable)]);
  site.isWhole = aggregations.length > 0;
  writeWhere(site, block.where);
  if (!sketch.patterns.some(({ id }) => id >= site.firstId)) throw new NoSentenceError('a query with no pattern');

  const meanings: Meanings = { ...meaningsAt(site), aggregate: groupBy && summarize(site, block, aggregations) };
  if (groupBy && operands.some((operand) => operand && hasExists(operand))) {
    throw new NoSentenceError('EXISTS in the columns, HAVING or ORDER BY of a query that groups');
  }
  for (const test of having.flatMap((all) => chained('&&', all))) keep(sketch, expressionOf(test, meanings));
  for (const { variable, value } of outputs) {
    if (!value) continue;
    const column = sketch.columnOf(expressionOf(value, meanings), variable);
    site.bindings.set(variable, { expression: use(column), certain: isCertain(value, site.bindings) });
  }
  const names = outputs.map((output) => output.variable);
  const keys = orderBy.filter(({ value }) => value.kind !== 'variable' || site.bindings.has(value.name));
  const order = keys.map(({ value, descending }) => {
    const [column] = value.kind === 'variable' ? columnsFor(site, [value.name]) : [];
    const missesNone = Boolean(descending) || isCertain(value, site.bindings);
    const isOwn = !aggregationsIn(value).length && variablesOf(value).every((name) => names.includes(name));
    const by = { column: column ?? sketch.columnOf(expressionOf(value, meanings)), missesNone, isOwn };
    return { ...by, order: descending ? ('highest' as const) : ('lowest' as const) };
  });
  if (isCut(block)) sketch.stages.push(sliceOf(site, block, order, isRaw));
  if (sketch.stages.filter(({ kind }) => kind !== 'formula').length > MAX_STEPS) {
    throw new NoSentenceError(`more than ${MAX_STEPS} groupings and limits in one query`);
  }
  return { site, order };
}

function isCut({ offset, limit }: Block): boolean {
  return Boolean(offset) || limit !== undefined;
}

function isCertain(value: Operand, bindings: Bindings): boolean {
  if (value.kind === 'variable') return Boolean(bindings.get(value.name)?.certain);
  if (value.kind === 'aggregate') return value.name === 'count';
  if (value.kind !== 'call') return true;
  return value.operator === 'coalesce' && value.args.some((argument) => isCertain(argument, bindings));
}

/** Subqueries come first, each as patterns of its own, and the other parts hang from the things that they give. */
function writeWhere(site: Site, where: readonly Part[]): void {
  const { sketch } = site;
  const subqueries = movable(site, where).filter((part): part is Block => part.kind === 'select');
  const rest = where.filter((part) => !subqueries.includes(part as Block));
  const patterns = rest.filter((part) =>
    part.kind === 'filter' ? hasExists(part.test) : part.kind !== 'bind' || hasExists(part.value),
  );
  for (const subquery of subqueries) {
    const [isFirst, start] = [sketch.patterns.length === 0, sketch.stages.length];
    const { site: inner } = writeBlock(sketch, subquery);
    // A stage that uses no column works on the first pattern.
    if (!isFirst && sketch.stages.slice(start).some((stage) => referencesIn(stage).length === 0)) {
      throw new NoSentenceError('an expression with no variable in a second subquery');
    }
    const names = [...new Set([...subquery.outputs.map((output) => output.variable), ...subquery.rows])];
    // Whole groups can be dropped before they are summarized, but no row before the first ones are picked.
    const isOpen = !isCut(subquery) && subquery.where.every((part) => part.kind !== 'select');
    const isShared = names.some((name) => mentionedIn(patterns).includes(name));
    site.isSealed ||= !isOpen && isShared;
    for (const name of names) {
      const binding = inner.bindings.get(name);
      if (binding) site.join(name, binding);
      if (isOpen || isShared) site.homes.push(...inner.homes.filter(({ id }) => id === inner.thingOf(name)));
    }
  }
  const filters = rest.filter((part) => part.kind === 'filter');
  const matches = rest.filter((part) => part.kind !== 'filter');
  if (site.isSealed && matches.some((part) => part.kind !== 'optional' && part.kind !== 'bind')) {
    optionally(site, matches, (inner) => {
      site.tests.push(raw('bound', use(inner.witness())));
      for (const [name, binding] of inner.bindings) site.bindings.set(name, binding);
    });
  } else {
    let start = 0;
    for (const [index, part] of matches.entries()) {
      const [only, other] = part.kind === 'optional' ? part.parts : [];
      if (only?.kind !== 'select' || other) continue;
      write(site, matches.slice(start, index));
      writeOptionalSummary(site, only as Block);
      start = index + 1;
    }
    write(site, matches.slice(start));
  }
  write(site, filters);
  for (const test of site.tests) keep(sketch, test);
}

/** Figures for things that are known already: an optional clause, then a summary for each of those things. */
function writeOptionalSummary(site: Site, block: Block): void {
  const { where, outputs, groupBy = [] } = block;
  const end = where.findIndex((part) => part.kind !== 'triple');
  const found = certainIn(end < 0 ? where : where.slice(0, end));
  const isKnown =
    groupBy.length > 0 && groupBy.every((name) => site.thingOf(name) !== undefined && found.includes(name));
  const computed = outputs.flatMap(({ variable, value }) => (value ? [{ variable, value }] : []));
  if (!isKnown || isCut(block) || block.having || computed.some(({ value }) => hasExists(value))) {
    throw new NoSentenceError('a subquery in OPTIONAL that does more than summarize for the things before it');
  }
  const [inner, witness] = optionally(site, where, (inside) => [inside, use(inside.witness())] as const);
  const aggregations = computed.flatMap(({ value }) => aggregationsIn(value));
  const meanings: Meanings = { ...meaningsAt(inner), aggregate: summarize(inner, block, aggregations) };
  for (const { variable, value } of computed) {
    const figure = raw('if', raw('bound', witness), expressionOf(value, meanings), witness);
    const binding = { expression: use(site.sketch.formula(figure, variable)), certain: false };
    inner.bindings.set(variable, binding);
    site.join(variable, binding);
  }
}

/** A sort key, with whether missing values are none or last, and whether it is computed from the selected columns. */
type Key = Slice['by'][number] & { readonly missesNone: boolean; readonly isOwn: boolean };

function sliceOf(site: Site, block: Block, keys: readonly Key[], isRaw: boolean): Slice {
  const { outputs, groupBy, distinct, offset, limit } = block;
  const isFirst = !offset && limit !== undefined && limit <= 1;
  const names = outputs.map((output) => output.variable);
  const rows = columnsFor(site, isFirst ? names : [...names, ...block.rows]);
  const others = keys.filter(({ column }) => !rows.includes(column));
  // A slice sorts a row by the best of its values for another column, and passes over missing ones.
  const isSettled =
    isFirst || !distinct || others.every((key) => key.isOwn) || groupBy?.every((name) => names.includes(name));
  const isPlain = others.length < 2 && others.every((key) => key.missesNone) && rows.length > 0;
  if (!isPlain && !isSettled) {
    throw new NoSentenceError(
      'DISTINCT with LIMIT, sorted by values that are not selected and may be missing or several',
    );
  }
  const columns: ColumnId[] = isPlain ? rows : [...new Set([...rows, ...others.map((key) => key.column)])];
  return {
    kind: 'slice',
    columns,
    by: keys.map(({ column, order }) => ({ column, order })),
    ...(offset ? { offset } : {}),
    ...(limit === undefined ? {} : { limit }),
    ...(isRaw ? { raw: true } : {}),
  };
}
