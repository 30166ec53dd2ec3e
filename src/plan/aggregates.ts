import type { Result } from '../query/tree.ts';
import { XSD } from '../rdf/namespaces.ts';
import { iri, literal } from '../rdf/term.ts';
import { when } from './arithmetic.ts';
import { aggregate, call, variable } from './build.ts';
import type { Context, Form } from './context.ts';
import { asDate } from './dates.ts';
import type { Dialect } from './dialects.ts';
import { formOf, readAs } from './expressions.ts';
import type { Operand } from './plan.ts';

/** The value that a result takes from each row, where that is not just what is stored. */
export function convertedInput(context: Context, { aggregate: name, of, raw }: Result): Operand | undefined {
  const stored = { value: variable(context.name(of)), form: formOf(context, of) };
  if (raw || name === 'count' || name === 'list') return undefined;
  const type = name === 'sum' || name === 'average' ? 'number' : context.typing(of);
  if (type === 'text' && context.dialect.dropsStoredText) return call('str', stored.value);
  if (name === 'sample') return undefined;
  if (type === 'date') return stored.form ? undefined : asDate(stored, context.dialect);
  const { value } = readAs(stored, type === 'number' ? type : undefined, context);
  return value === stored.value ? undefined : value;
}

/** What may keep an aggregate from having a value in every row: there may be no rows, or a row may lack the value. */
export type Doubt = 'none' | 'empty' | 'sparse';

/** A result's aggregate, over rows in which each value stands once for each owner. */
export function aggregateOf(context: Context, result: Result, value: Operand, doubt: Doubt): Operand {
  const { dialect } = context;
  const count = aggregate('count', value);
  const guard = dialect.skipsMissing || result.raw ? 'none' : doubt;
  const ifAny = (figure: Operand): Operand => (guard === 'none' ? figure : when(call('>', count, 0), figure, dialect));
  const total = aggregate('sum', guard === 'sparse' ? call('coalesce', value, 0) : value);
  switch (result.aggregate) {
    case 'count':
      if (!result.each?.length) return aggregate('count', value, true);
      return doubt === 'sparse' && dialect.countsGaps ? aggregate('count', call('coalesce', value)) : count;
    case 'sum':
      return ifAny(total);
    case 'average':
      return ifAny(guard === 'sparse' ? call('/', total, count) : aggregate('avg', value));
    // Any value would do for a sample, and the least is the same in every request.
    case 'sample':
    case 'min':
    case 'max': {
      const name = result.aggregate === 'max' ? 'max' : 'min';
      return guard === 'sparse' ? extremeOf(value, name, formOf(context, result.of), dialect) : aggregate(name, value);
    }
    case 'list': {
      const list: Operand = { ...aggregate('group_concat', value), separator: result.separator ?? ', ' };
      return doubt === 'none' || result.raw || dialect.failsOnZero ? list : when(call('>', count, 0), list, dialect);
    }
  }
}

/** The least or greatest of the values that there are. One that is missing would spoil a standard MIN or MAX. */
export function extremeOf(value: Operand, name: 'min' | 'max', form: Form | undefined, dialect: Dialect): Operand {
  if (dialect.skipsMissing) return aggregate(name, value);
  const loser = name === 'max' ? LEAST : ((form && GREATEST[form]) ?? LAST_TEXT);
  return when(call('>', aggregate('count', value), 0), aggregate(name, call('coalesce', value, loser)), dialect);
}

const LEAST = iri('a:');
const LAST_TEXT = literal('\u{10FFFD}');
const GREATEST: Readonly<Partial<Record<Form, Operand>>> = {
  integer: literal('INF', XSD.double),
  number: literal('INF', XSD.double),
  date: literal('9999-12-31', XSD.date),
  dateTime: literal('9999-12-31T23:59:59Z', XSD.dateTime),
};
