import type { Result } from '../query/tree.ts';
import { XSD } from '../rdf/namespaces.ts';
import { iri, literal } from '../rdf/term.ts';
import { quotient, when } from './arithmetic.ts';
import { aggregate, call, variable } from './build.ts';
import type { Context, Form } from './context.ts';
import { asDate } from './dates.ts';
import type { Dialect } from './dialects.ts';
import { formOf, readAs } from './expressions.ts';
import type { Operand } from './plan.ts';

/** The value that a result takes from each row, where that is not just what is stored. */
export function convertedInput(context: Context, { aggregate: name, of, raw }: Result): Operand | undefined {
  const stored = { value: variable(context.name(of)), form: formOf(context, of) };
  if (raw || name === 'count' || name === 'list' || name === 'sample') return undefined;
  const type = name === 'sum' || name === 'average' ? 'number' : context.typing(of);
  if (type === 'date') return stored.form ? undefined : asDate(stored, context.dialect);
  const { value } = readAs(stored, type === 'number' ? type : undefined, context);
  return value === stored.value ? undefined : value;
}

/**
 * A result's aggregate over rows in which each value stands once for each owner.
 * `sparse` says that a row may lack the value, or that there may be no rows.
 */
export function aggregateOf(context: Context, result: Result, value: Operand, sparse: boolean): Operand {
  const { dialect } = context;
  const count = aggregate('count', value);
  const guarded = sparse && !dialect.skipsMissing && !result.raw;
  const ifAny = (total: Operand): Operand => when(call('>', count, 0), total, dialect);
  const total = aggregate('sum', call('coalesce', value, 0));
  switch (result.aggregate) {
    case 'count':
      return aggregate('count', value, !result.each?.length);
    case 'sum':
      return guarded ? ifAny(total) : aggregate('sum', value);
    case 'average':
      return guarded ? quotient(total, count, true, dialect) : aggregate('avg', value);
    // Any value would do for a sample, and the least is the same in every request.
    case 'sample':
    case 'min':
    case 'max': {
      const name = result.aggregate === 'max' ? 'max' : 'min';
      return guarded ? extremeOf(value, name, formOf(context, result.of), dialect) : aggregate(name, value);
    }
    case 'list': {
      const text = guarded ? call('coalesce', value, '') : value;
      const list: Operand = { ...aggregate('group_concat', text), separator: result.separator ?? ', ' };
      return sparse && !result.raw ? ifAny(list) : list;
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
