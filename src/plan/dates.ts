import { dateParts } from '../rdf/datatypes.ts';
import { XSD } from '../rdf/namespaces.ts';
import { quotient, when } from './arithmetic.ts';
import { call, integer } from './build.ts';
import type { Form } from './context.ts';
import type { Dialect } from './dialects.ts';
import type { Operand } from './plan.ts';

/** A value to be read as a date. Without a form it may be a year, a month, a date, a time, or text that spells one. */
export interface Dated {
  readonly value: Operand;
  readonly form?: Form;
}

export const DATE_FIELDS = ['year', 'month', 'day', 'hours', 'minutes', 'seconds'] as const;
export type DateField = (typeof DATE_FIELDS)[number];

/** What comes before each field in a date's text. */
const LEADS: Readonly<Record<DateField, string>> = {
  year: '^(-?[0-9]+)([-+Z].*)?$',
  month: '^-?[0-9]+-([0-9]{2})([-+Z].*)?$',
  day: '^-?[0-9]+-[0-9]{2}-([0-9]{2})([-+ZT ].*)?$',
  hours: '^.*[0-9][T ]([0-9]{2}):.*$',
  minutes: '^.*[0-9][T ][0-9]{2}:([0-9]{2}).*$',
  seconds: '^.*[0-9][T ][0-9]{2}:[0-9]{2}:([0-9]{2}).*$',
};

/** Missing where the value does not give this field. */
export function field({ value, form }: Dated, name: DateField, dialect: Dialect): Operand {
  const known = constantField(value, name);
  if (known !== undefined) return integer(known);
  if (hasField(form, name)) return call(name, value);
  const text = call('str', value);
  return when(call('regex', text, LEADS[name]), call(XSD.integer, call('replace', text, LEADS[name], '$1')), dialect);
}

function hasField(form: Form | undefined, name: DateField): boolean {
  return form === 'dateTime' || (form === 'date' && DATE_FIELDS.indexOf(name) < 3);
}

function constantField(value: Operand, name: DateField): number | undefined {
  const parts = value.kind === 'literal' ? dateParts(value.value) : undefined;
  const known = parts && { ...parts, ...parts.time }[name];
  return known === undefined ? undefined : Math.floor(known);
}

/** A year stands for its first day, and a day for its first second. */
function startField(date: Dated, name: DateField, dialect: Dialect): Operand {
  if (name === 'year' || hasField(date.form, name)) return field(date, name, dialect);
  const start = name === 'month' || name === 'day' ? 1 : 0;
  if (date.value.kind === 'literal') return integer(constantField(date.value, name) ?? start);
  return date.form === 'date' ? integer(start) : call('coalesce', field(date, name, dialect), start);
}

/** How many fields a constant gives. Anything else counts to the second. */
export function precisionOf({ value, form }: Dated): number {
  if (value.kind !== 'literal') return form === 'date' ? 3 : DATE_FIELDS.length;
  return DATE_FIELDS.filter((name) => constantField(value, name) !== undefined).length || 1;
}

/** The first fields as one number that orders as the dates do: 19991231 to three fields. */
export function dateKey(date: Dated, precision: number, dialect: Dialect): Operand {
  return DATE_FIELDS.slice(0, precision)
    .map((name) => startField(date, name, dialect))
    .reduce((key, next) =>
      key.kind === 'literal' && next.kind === 'literal'
        ? integer(Number(key.value) * 100 + Number(next.value))
        : call('+', call('*', key, 100), next),
    );
}

/** As an `xsd:date`, for engines to compare. */
export function asDate(date: Dated, dialect: Dialect): Operand {
  if (date.form === 'date') return date.value;
  const year = call('replace', call('str', date.value), LEADS.year, '$1');
  const twoDigits = (name: DateField): Operand =>
    call('substr', call('str', call('+', startField(date, name, dialect), 100)), 2);
  const text = call('concat', year, '-', twoDigits('month'), '-', twoDigits('day'));
  return when(call('regex', call('str', date.value), LEADS.year), call(XSD.date, text), dialect);
}

/** Engines disagree on what one date minus another is, so this counts in the calendar's own arithmetic. */
export function daysBetween(from: Dated, to: Dated, dialect: Dialect): Operand {
  return call(XSD.integer, call('-', dayNumber(to, dialect), dayNumber(from, dialect)));
}

/** Counts years from March, so that a leap day is the last of its year. */
function dayNumber(date: Dated, dialect: Dialect): Operand {
  const month = startField(date, 'month', dialect);
  const isEarly = call('<=', month, 2);
  const year = call('-', startField(date, 'year', dialect), call('if', isEarly, 1, 0));
  const fromMarch = call('+', month, call('if', isEarly, 9, -3));
  const every = (value: Operand, period: number): Operand =>
    call('floor', quotient(value, integer(period), true, dialect));
  const leapDays = call('+', call('-', every(year, 4), every(year, 100)), every(year, 400));
  const inYear = call('+', every(call('+', call('*', fromMarch, 153), 2), 5), startField(date, 'day', dialect));
  return call('+', call('+', call('*', year, 365), leapDays), inYear);
}

/** Whole years, as an age is counted. */
export function yearsBetween(from: Dated, to: Dated, dialect: Dialect): Operand {
  const gap = call('-', dateKey(to, 3, dialect), dateKey(from, 3, dialect));
  const years = quotient(gap, integer(10_000), true, dialect);
  return call(XSD.integer, call('if', call('<', gap, 0), call('ceil', years), call('floor', years)));
}
