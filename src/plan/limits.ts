import type { ColumnId } from '../query/tree.ts';
import { aggregate, allOf, anyOf, call, filter, grouped, select, variable } from './build.ts';
import type { Context } from './context.ts';
import { joined } from './joins.ts';
import type { Operand, Select } from './plan.ts';
import { orderOf, ranked, run, type SortKey, type WideTable } from './ranking.ts';
import { certainIn } from './variables.ts';

/** Keeps the first values of a column under each combination of `per`, once `after` stages have run. */
export interface Limit {
  readonly column: ColumnId;
  readonly count: number;
  readonly per: readonly ColumnId[];
  readonly by: readonly SortKey[];
  readonly after: number;
}

/**
 * The combinations of `per` and the column that a limit keeps. Within groups, standard SPARQL can only count the
 * rivals that come no later than each; and it cannot order blank nodes, so those that tie are kept or lost together.
 */
export function firstRows(context: Context, rows: WideTable, { column, count, per, by }: Limit): Select {
  const own = context.name(column);
  const groups = per.map(context.name);
  const table = ranked(context, rows, [...per, column], by);
  if (per.length === 0) return select([own], [run(table, orderOf(table, [own]), { limit: count })], { distinct: true });

  const keys = [...table.keys, { variable: own, descending: false }].filter((key) => !groups.includes(key.variable));
  const compared = [...new Set(keys.map((key) => key.variable))];
  const rivals: Select = {
    ...select(groups, [table.rows], { distinct: true }),
    outputs: [
      ...groups.map((name) => ({ variable: name })),
      ...compared.map((name) => ({ variable: rivalOf(name), value: variable(name) })),
    ],
  };
  const certain = certainIn([table.rows]);
  const isNoLater = keys.reduceRight<Operand | undefined>((tie, { variable: name, descending }) => {
    const asText = name === own && context.typing(column) !== 'number';
    const [rival, value] = [variable(rivalOf(name)), variable(name)];
    const read = (term: Operand): Operand => (asText ? call('str', term) : term);
    const isBefore = call(descending ? '>' : '<', read(rival), read(value));
    const isEqual = call('=', rival, value);
    const [has, lacks] = [call('bound', rival), call('!', call('bound', value))];
    const isSure = certain.includes(name);
    const before = isSure ? isBefore : anyOf([isBefore, allOf([has, lacks])]);
    const equal = isSure ? isEqual : anyOf([isEqual, allOf([call('!', has), lacks])]);
    return anyOf([before, tie ? allOf([equal, tie]) : equal]);
  }, undefined);
  const pairs = [
    ...joined([table.rows], [rivals], groups, `rival${column}`),
    ...(isNoLater ? [filter(isNoLater)] : []),
  ];
  return grouped([...groups, own], {}, pairs, { having: [call('<=', aggregate('count'), count)] });
}

function rivalOf(name: string): string {
  return `${name}__rival`;
}
