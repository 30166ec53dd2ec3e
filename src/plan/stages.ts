import { isFilter, referencesIn } from '../query/columns.ts';
import { componentsAfter } from '../query/components.ts';
import { FUNCTIONS } from '../query/functions.ts';
import type { ColumnId, Expression, Formula, Slice, Stage } from '../query/tree.ts';
import { missing } from './arithmetic.ts';
import { allOf, call, select, variable } from './build.ts';
import type { Context, Relation } from './context.ts';
import { asKey, operandOf } from './expressions.ts';
import { joined } from './joins.ts';
import { firstRows, type Limit } from './limits.ts';
import { clausesTest, patternsRelation } from './patterns.ts';
import type { Operand, Part, Select } from './plan.ts';
import { orderOf, ranked, run, type WideTable } from './ranking.ts';
import { type Extension, extended, sizeOf } from './simplify.ts';
import { summaryRelation } from './summaries.ts';
import { certainIn } from './variables.ts';

/** The wide table once all stages have run, and these limits with them. */
export function wideTable(context: Context, limits: readonly Limit[] = []): WideTable {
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
  const shared: Extension[] = [];
  const share = (value: Operand): Operand => {
    if (sizeOf(value) <= SHARED_SIZE) return value;
    shared.push({ kind: 'bind', variable: `${name}__${shared.length}`, value });
    return variable(`${name}__${shared.length - 1}`);
  };
  const value = asKey(context, formula, operandOf(context, expression, { share }).value);
  const then = (parts: readonly Part[], next: Extension): readonly Part[] => extended(parts, next, context.dialect);
  return (need, scope) => {
    const others = need.filter((column) => column !== id);
    if (!isFilter(formula) && !need.includes(id) && clauses.length === 0) return before(others, scope);
    const input = shared.reduce(then, before([...new Set([...others, ...referencesIn(expression)])], scope));
    const present = context.dialect.twoValued ? presenceTests(context, formula, input) : [];
    if (isFilter(formula)) return then(input, { kind: 'filter', test: allOf([...present, value]) });
    // Put the other way round, Virtuoso loses some of the values that follow a UNION.
    const guarded = present.length ? call('if', call('!', allOf(present)), missing(context.dialect), value) : value;
    const computed = then(input, { kind: 'bind', variable: name, value: guarded });
    return clauses.length ? then(computed, { kind: 'filter', test: clausesTest(context, id, clauses) }) : computed;
  };
}

/** That the columns are there without which an expression has no value, where the rows leave that in doubt. */
function presenceTests(context: Context, { expression }: Formula, rows: readonly Part[]): Operand[] {
  const required = (part: Expression): ColumnId[] => {
    if (part.kind !== 'apply') return part.kind === 'use' ? [part.column] : [];
    const isStrict = !FUNCTIONS[part.function].lenient || part.function === 'not';
    return (isStrict ? part.args : part.function === 'if' ? part.args.slice(0, 1) : []).flatMap(required);
  };
  const certain = certainIn(rows);
  const names = [...new Set(required(expression))].map(context.name);
  return names.filter((name) => !certain.includes(name)).map((name) => call('bound', variable(name)));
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

function limitRelation(context: Context, before: Relation, limit: Limit): Relation {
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
