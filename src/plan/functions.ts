import type { FunctionName } from '../query/functions.ts';
import { XSD } from '../rdf/namespaces.ts';
import { asNumber, product, quotient, rawQuotient } from './arithmetic.ts';
import { call } from './build.ts';
import type { Form } from './context.ts';
import { asDate, type DateField, daysBetween, field, yearsBetween } from './dates.ts';
import type { Dialect } from './dialects.ts';
import type { Operand } from './plan.ts';

/** An operand, with the form that all its values have, if there is one. */
export interface Formed {
  readonly value: Operand;
  readonly form?: Form;
}

interface Translation {
  /** The operator, function or cast that means the same in SPARQL. A raw application is exactly this. */
  readonly sparql?: string;
  /** Where SPARQL has none, or its own is not enough. The second argument repeats the first for a unary function. */
  readonly write?: (a: Formed, b: Formed, dialect: Dialect) => Operand;
  /** Where even a raw application needs help from the plan. */
  readonly mend?: Translation['write'];
  /** `kept` is an integer where all arguments are, and else a number. */
  readonly form?: Form | 'kept';
}

function multiplied(a: Formed, b: Formed, dialect: Dialect): Operand {
  return product(a.value, b.value, dialect);
}

function dateField(name: DateField): Translation {
  return {
    sparql: name,
    write: (date, _, dialect) => field(date, name, dialect),
    form: name === 'seconds' ? 'number' : 'integer',
  };
}

export const TRANSLATIONS: Readonly<Record<FunctionName, Translation>> = {
  '+': { sparql: '+', form: 'kept' },
  '-': { sparql: '-', form: 'kept' },
  '*': { sparql: '*', write: multiplied, mend: multiplied, form: 'number' },
  '/': {
    sparql: '/',
    mend: (a, b, dialect) => rawQuotient(a.value, b.value, dialect),
    write: (a, b, dialect) => quotient(a.value, b.value, b.form === 'integer', dialect),
    form: 'number',
  },
  '=': { sparql: '=' },
  '!=': { sparql: '!=' },
  '<': { sparql: '<' },
  '<=': { sparql: '<=' },
  '>': { sparql: '>' },
  '>=': { sparql: '>=' },
  negate: { sparql: 'uminus', form: 'kept' },
  abs: { sparql: 'abs', form: 'kept' },
  round: { sparql: 'round', form: 'kept' },
  ceil: { sparql: 'ceil', form: 'kept' },
  floor: { sparql: 'floor', form: 'kept' },

  year: dateField('year'),
  month: dateField('month'),
  day: dateField('day'),
  hours: dateField('hours'),
  minutes: dateField('minutes'),
  seconds: dateField('seconds'),
  timezone: { sparql: 'tz', form: 'string' },
  days: { write: daysBetween, form: 'integer' },
  years: { write: yearsBetween, form: 'integer' },
  now: { sparql: 'now', form: 'dateTime' },

  length: { sparql: 'strlen', form: 'integer' },
  uppercase: { sparql: 'ucase', form: 'string' },
  lowercase: { sparql: 'lcase', form: 'string' },
  concat: { sparql: 'concat', form: 'string' },
  contains: { sparql: 'contains' },
  starts: { sparql: 'strstarts' },
  ends: { sparql: 'strends' },
  matches: { sparql: 'regex' },
  before: { sparql: 'strbefore', form: 'string' },
  after: { sparql: 'strafter', form: 'string' },
  from: { sparql: 'substr', form: 'string' },
  substring: { sparql: 'substr', form: 'string' },
  replace: { sparql: 'replace', form: 'string' },
  language: { sparql: 'lang', form: 'string' },
  langmatches: { sparql: 'langmatches' },
  encode: { sparql: 'encode_for_uri', form: 'string' },
  md5: { sparql: 'md5', form: 'string' },
  sha1: { sparql: 'sha1', form: 'string' },
  sha256: { sparql: 'sha256', form: 'string' },
  sha384: { sparql: 'sha384', form: 'string' },
  sha512: { sparql: 'sha512', form: 'string' },

  and: { sparql: '&&' },
  or: { sparql: '||' },
  not: { sparql: '!' },
  if: { sparql: 'if' },
  bound: { sparql: 'bound' },
  coalesce: { sparql: 'coalesce' },
  in: { sparql: 'in' },

  text: { sparql: 'str', form: 'string' },
  number: { write: (a, _, dialect) => asNumber(a.value, dialect), form: 'number' },
  integer: { sparql: XSD.integer, form: 'integer' },
  decimal: { sparql: XSD.decimal, form: 'number' },
  float: { sparql: XSD.float, form: 'number' },
  double: { sparql: XSD.double, form: 'number' },
  boolean: { sparql: XSD.boolean },
  date: { sparql: XSD.date, write: (a, _, dialect) => asDate(a, dialect), form: 'date' },
  datetime: { sparql: XSD.dateTime, form: 'dateTime' },
  iri: { sparql: 'iri' },
  datatype: { sparql: 'datatype' },
  tagged: { sparql: 'strlang' },
  typed: { sparql: 'strdt' },
  sameterm: { sparql: 'sameterm' },
  isiri: { sparql: 'isiri' },
  isblank: { sparql: 'isblank' },
  isliteral: { sparql: 'isliteral' },
  isnumeric: { sparql: 'isnumeric' },
};

/** SPARQL's BOUND takes only a variable. */
export function isBound(value: Operand): Operand {
  if (value.kind === 'variable') return call('bound', value);
  const isTerm = call('||', call('||', call('isliteral', value), call('isiri', value)), call('isblank', value));
  return call('coalesce', isTerm, call('=', 0, 1));
}
