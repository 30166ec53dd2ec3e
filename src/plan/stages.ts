import { isFilter, referencesIn } from '../query/columns.ts';
import { componentsAfter } from '../query/components.ts';
import type { ColumnId, Formula, Slice, Stage } from '../query/tree.ts';
import { select, variable } from './build.ts';
import type { Context, Relation } from './context.ts';
import { operandOf } from './expressions.ts';
import { joined } from './joins.ts';
import { clausesTest, patternsRelation } from './patterns.ts';
import type { Operand, Part, Select } from './plan.ts';
import { firstRows, type Limit, orderOf, ranked, run } from './ranking.ts';
import { extended, sizeOf } from './simplify.ts';
import { summaryRelation } from './summaries.ts';

/** A limit, and the number of stages that run before it. */
export interface StagedLimit extends Limit {
  readonly after: number;
}

/** The parts that give the right set of rows for some of the wide table's columns, once all stages have run. */
export type WideTable = (need: readonly ColumnId[]) => readonly Part[];

export function wideTable(context: Context, limits: readonly StagedLimit[] = []): WideTable {
  const { stages, patterns } = context.query;
  const limited = (relation: Relation, after: number): Relation =>
    limits
      .filter((limit) => limit.after === after)
      .reduce((before, limit) => limitRelation(context, before, limit), relation);
  const last = stages.reduce(
    (before, stage, index) => limited(stageRelation(context, before, stage, index), index + 1),
    limited(patternsRelation(context), 0),
  );
  return (need) => last(need, [...patterns.keys()]);
}

function stageRelation(context: Context, before: Relation, stage: Stage, index: number): Relation {
  if (stage.kind === 'summary') return summaryRelation(context, before, stage, index);
  const [column = context.query.patterns[0]?.id ?? 0] = referencesIn(stage);
  const position = componentsAfter(context.query, index + 1)(column);
  const own =
    stage.kind === 'formula' ? formulaRelation(context, before, stage) : sliceRelation(context, before, stage, index);
  return (need, scope) => (scope.includes(position) ? own : before)(need, scope);
}

/** Past this size an argument gets a variable of its own, so that guards within guards do not double at each level. */
const SHARED_SIZE = 12;

function formulaRelation(context: Context, before: Relation, formula: Formula): Relation {
  const { id, expression, clauses } = formula;
  const name = context.name(id);
  const shared: Extract<Part, { kind: 'bind' }>[] = [];
  const share = (value: Operand): Operand => {
    if (sizeOf(value) <= SHARED_SIZE) return value;
    shared.push({ kind: 'bind', variable: `${name}__${shared.length}`, value });
    return variable(`${name}__${shared.length - 1}`);
  };
  const { value } = operandOf(context, expression, { share });
  return (need, scope) => {
    const others = need.filter((column) => column !== id);
    if (!isFilter(formula) && !need.includes(id) && clauses.length === 0) return before(others, scope);
    const input = shared.reduce(extended, before([...new Set([...others, ...referencesIn(expression)])], scope));
    if (isFilter(formula)) return extended(input, { kind: 'filter', test: value });
    const computed = extended(input, { kind: 'bind', variable: name, value });
    return clauses.length ? extended(computed, { kind: 'filter', test: clausesTest(context, id, clauses) }) : computed;
  };
}

function sliceRelation(context: Context, before: Relation, slice: Slice, index: number): Relation {
  const { columns, by, offset, limit, raw } = slice;
  const names = columns.map(context.name);
  return restricted(context, before, columns, `slice${index}`, (rows) => {
    const table = ranked(context, rows, columns, by, raw);
    const kept = run(table, orderOf(table, names, raw), { offset, limit });
    return kept.outputs.length === names.length ? kept : select(names, [kept], { distinct: true });
  });
}

function limitRelation(context: Context, before: Relation, limit: StagedLimit): Relation {
  const { column, per, after } = limit;
  const position = componentsAfter(context.query, after)(column);
  const own = restricted(context, before, [...per, column], `first${column}`, (rows) =>
    firstRows(context, rows, limit),
  );
  return (need, scope) => (scope.includes(position) ? own : before)(need, scope);
}

/** The rows of a relation whose values for `columns` are among those that `keep` picks from it. */
function restricted(
  context: Context,
  before: Relation,
  columns: readonly ColumnId[],
  tag: string,
  keep: (rows: WideTable) => Select,
): Relation {
  return (need, scope) => {
    const kept = keep((wanted) => before(wanted, scope));
    if (need.every((id) => columns.includes(id))) return [kept];
    return joined(before([...new Set([...need, ...columns])], scope), [kept], columns.map(context.name), tag);
  };
}
