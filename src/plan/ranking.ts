import type { ColumnId, Order } from '../query/tree.ts';
import { extremeOf } from './aggregates.ts';
import { aggregate, allOf, anyOf, bind, call, filter, grouped, select, variable } from './build.ts';
import type { Context } from './context.ts';
import { DATE_FIELDS, dateKey } from './dates.ts';
import { formOf, readAs } from './expressions.ts';
import { joined, presentKey } from './joins.ts';
import { labelled } from './labels.ts';
import type { Operand, OrderKey, Part, Select } from './plan.ts';
import { distinct } from './simplify.ts';
import { certainIn } from './variables.ts';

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

type Rows = (need: readonly ColumnId[]) => readonly Part[];

/**
 * The distinct rows of `columns`, with a value for each sort key: a thing's label, or a value read as its type.
 * A row with several values for a key takes the one that would come first.
 */
export function ranked(
  context: Context,
  rows: Rows,
  columns: readonly ColumnId[],
  by: readonly SortKey[],
  raw = false,
): Ranked {
  const all = [...new Set([...columns, ...by.map((key) => key.column)])];
  let parts = rows(all);
  const carried = all.map(context.name);
  const values = by.map(({ column }) => {
    const [name, key] = [context.name(column), `${context.name(column)}__sort`];
    const value = raw ? undefined : sortValue(context, column);
    if (value === 'label') {
      const label = `${key}__label`;
      const lowered = call('lcase', variable(label));
      const text = call('if', call('bound', variable(name)), lowered, variable(name));
      parts = [labelled(parts, [...carried], name, label, context.labelling), bind(key, text)];
    } else if (value) parts = [...parts, bind(key, value)];
    if (value) carried.push(key);
    return value ? key : name;
  });
  const names = columns.map(context.name);
  const isOwn = (index: number): boolean => columns.includes(by[index]?.column ?? -1);
  const own = [...new Set([...names, ...values.filter((_, index) => isOwn(index))])];
  const keys = by.map(({ order }, index) => ({
    variable: isOwn(index) ? (values[index] ?? '') : `${values[index]}__best`,
    descending: order === 'highest',
  }));
  const best = keys.flatMap(({ variable: name, descending }, index): [string, Operand][] =>
    isOwn(index)
      ? []
      : [[name, extremeOf(variable(values[index] ?? ''), descending ? 'max' : 'min', undefined, context.dialect)]],
  );
  return { rows: best.length ? grouped(own, Object.fromEntries(best), parts) : distinct(own, parts), keys };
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

/** Keeps the first values of a column under each combination of `per`. */
export interface Limit {
  readonly column: ColumnId;
  readonly count: number;
  readonly per: readonly ColumnId[];
  readonly by: readonly SortKey[];
}

/** The combinations of `per` and the column that a limit keeps. Standard SPARQL can only count what comes before each. */
export function firstRows(context: Context, rows: Rows, { column, count, per, by }: Limit): Select {
  const names = [...per, column].map(context.name);
  const table = ranked(context, rows, [...per, column], by);
  const own = context.name(column);
  if (per.length === 0) return select(names, [run(table, orderOf(table, [own]), { limit: count })], { distinct: true });

  const other = (name: string): string => `${name}__other`;
  const compared = [...new Set([...table.keys.map((key) => key.variable), own])].filter(
    (name) => name === own || !names.includes(name),
  );
  const rivals: Select = {
    ...select([], [table.rows], { distinct: true }),
    outputs: [
      ...per.map((id) => ({ variable: context.name(id) })),
      ...compared.map((name) => ({ variable: other(name), value: variable(name) })),
    ],
  };
  const keys = [...table.keys.filter((key) => compared.includes(key.variable)), { variable: own, descending: false }];
  const noLater = keys.reduceRight<Operand>(
    (tie, key) => {
      const [rival, value] = [variable(other(key.variable)), variable(key.variable)];
      const operator = key.descending ? '>' : '<';
      const asText = call(operator, call('str', rival), call('str', value));
      const isBefore = call(
        'coalesce',
        call(operator, rival, value),
        asText,
        allOf([call('bound', rival), call('!', call('bound', value))]),
      );
      const isEqual = call('coalesce', call('=', presentKey(rival.name), presentKey(value.name)), call('=', 0, 1));
      return anyOf([isBefore, allOf([isEqual, tie])]);
    },
    call('=', 0, 0),
  );
  const pairs = [...joined([table.rows], [rivals], per.map(context.name), `rival${column}`), filter(noLater)];
  return grouped(names, {}, pairs, { having: [call('<=', aggregate('count'), count)] });
}
