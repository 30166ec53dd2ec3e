import type { ColumnId, Order } from '../query/tree.ts';
import { extremeOf } from './aggregates.ts';
import { aggregate, bind, call, grouped, select, variable } from './build.ts';
import type { Context } from './context.ts';
import { DATE_FIELDS, dateKey } from './dates.ts';
import { formOf, readAs } from './expressions.ts';
import { labelled } from './labels.ts';
import type { Operand, OrderKey, Part, Select } from './plan.ts';
import { distinct } from './simplify.ts';
import { certainIn, determinedBy } from './variables.ts';

export interface SortKey {
  readonly column: ColumnId;
  readonly order: Order;
}

/** Rows with the values that they are sorted by. */
export interface Ranked {
  readonly rows: Select;
  /** For each sort key, the variable that holds its value. */
  readonly keys: readonly { readonly variable: string; readonly descending: boolean }[];
}

/** The rows of some of the wide table's columns. */
export type WideTable = (need: readonly ColumnId[]) => readonly Part[];

/**
 * The distinct rows of `columns`, with a value for each sort key: a thing's label, or a value read as its type.
 * A row with several values for a key takes the one that would come first.
 */
export function ranked(
  context: Context,
  rows: WideTable,
  columns: readonly ColumnId[],
  by: readonly SortKey[],
  raw = false,
): Ranked {
  const all = [...new Set([...columns, ...by.map((key) => key.column)])];
  const names = columns.map(context.name);
  let parts = rows(all);
  const determined = determinedBy(names, parts);
  const carried = all.map(context.name);
  const own = new Set(names);
  const best: Record<string, Operand> = {};
  const keys = by.map(({ column, order }) => {
    const name = context.name(column);
    const value = raw ? undefined : sortValue(context, column);
    const key = value ? `${name}__sort` : name;
    const descending = order === 'highest';
    if (value === 'label') {
      const label = `${name}__label`;
      const text = call('if', call('bound', variable(name)), call('lcase', variable(label)), variable(name));
      parts = [labelled(parts, [...carried], name, label, context.labelling), bind(key, text)];
    } else if (value) parts = [...parts, bind(key, value)];
    if (value) carried.push(key);
    if (determined.has(name)) {
      own.add(key);
      return { variable: key, descending };
    }
    const extreme = descending ? 'max' : 'min';
    best[`${key}__best`] = certainIn(parts).includes(key)
      ? aggregate(extreme, variable(key))
      : extremeOf(variable(key), extreme, value ? undefined : formOf(context, column), context.dialect);
    return { variable: `${key}__best`, descending };
  });
  return { rows: Object.keys(best).length ? grouped([...own], best, parts) : distinct([...own], parts), keys };
}

/** What a column is sorted by, where that is not just what is stored. */
function sortValue(context: Context, column: ColumnId): Operand | 'label' | undefined {
  const stored = { value: variable(context.name(column)), form: formOf(context, column) };
  const type = context.typing(column);
  if (type === 'thing') return 'label';
  if (type === 'date' && stored.form !== 'date' && stored.form !== 'dateTime') {
    return dateKey(stored, stored.form === 'year' ? 1 : DATE_FIELDS.length, context.dialect);
  }
  const { value } = readAs(stored, type, context);
  return value === stored.value ? undefined : value;
}

/** The order of ranked rows. Missing values go last, unless `raw`, and `ties` settle the rest. */
export function orderOf({ rows, keys }: Ranked, ties: readonly string[], raw = false): OrderKey[] {
  const certain = certainIn([rows]);
  const all = [...keys, ...ties.map((name) => ({ variable: name, descending: false }))];
  return all
    .filter((key, index) => all.findIndex((other) => other.variable === key.variable) === index)
    .flatMap(({ variable: name, descending }) => {
      const key = { value: variable(name), descending };
      return raw || descending || certain.includes(name)
        ? [key]
        : [{ value: call('if', call('bound', key.value), 0, 1) }, key];
    });
}

/** A run of the ranked rows. Where they are grouped they are sorted from outside, as not every engine sorts by an alias. */
export function run(table: Ranked, orderBy: readonly OrderKey[], range: Pick<Select, 'offset' | 'limit'>): Select {
  const { rows } = table;
  const isSimple = !rows.groupBy || orderBy.every(({ value }) => value.kind === 'variable');
  const names = rows.outputs.map((output) => output.variable);
  return { ...(isSimple ? rows : select(names, [rows], { distinct: true })), orderBy, ...range };
}
