import { XSD, XSD_BASE } from './namespaces.ts';
import { type Literal, literal, type Term } from './term.ts';

/** What can be done with a value. */
export type ValueType = 'thing' | 'number' | 'text' | 'date' | 'boolean';

const INTEGERS: ReadonlySet<string> = new Set(
  ['integer', 'long', 'int', 'short', 'byte', 'unsignedLong', 'unsignedInt', 'unsignedShort', 'unsignedByte']
    .concat(['nonNegativeInteger', 'positiveInteger', 'nonPositiveInteger', 'negativeInteger'])
    .map((name) => XSD_BASE + name),
);
const DATES: ReadonlySet<string> = new Set([XSD.date, XSD.dateTime, XSD.gYear, XSD.gYearMonth]);

/** Text that reads as a number. The pattern means the same in JavaScript and in SPARQL. */
export const NUMBER_PATTERN = '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$';
const NUMBER = new RegExp(NUMBER_PATTERN);
const DATE = /^(-?\d{1,9})(?:-(\d\d)(?:-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?)?)?(Z|[+-]\d\d:\d\d)?$/;

export function isIntegerDatatype(datatype: string): boolean {
  return INTEGERS.has(datatype);
}

export function datatypeType(datatype: string): ValueType {
  if (INTEGERS.has(datatype) || [XSD.decimal, XSD.double, XSD.float].includes(datatype)) return 'number';
  if (DATES.has(datatype)) return 'date';
  return datatype === XSD.boolean ? 'boolean' : 'text';
}

export function valueType(term: Term): ValueType {
  return term.kind === 'literal' ? datatypeType(term.datatype) : 'thing';
}

/** The value of a numeric literal. */
export function numberOf(term: Term | undefined): number | undefined {
  if (term?.kind !== 'literal' || datatypeType(term.datatype) !== 'number') return undefined;
  const value = Number(term.value.replace('INF', 'Infinity'));
  return Number.isNaN(value) || term.value.trim() === '' ? undefined : value;
}

/** The numeric literal that text spells, with or without commas between thousands. */
export function readNumber(text: string): Literal | undefined {
  const bare = /^[+-]?\d{1,3}(,\d{3})+(\.\d*)?$/.test(text) ? text.replaceAll(',', '') : text;
  if (!NUMBER.test(bare)) return undefined;
  if (/e/i.test(bare)) return literal(bare, XSD.double);
  const plain = bare.replace(/^\+|\.$/g, '').replace(/^(-?)\./, '$10.');
  return literal(plain, plain.includes('.') ? XSD.decimal : XSD.integer);
}

/** The parts of a year, a month, a date or a time, as far as it gives them. */
export interface DateParts {
  readonly year: number;
  readonly month?: number;
  readonly day?: number;
  readonly time?: { readonly hours: number; readonly minutes: number; readonly seconds: number };
  readonly zone?: string;
}

export function dateParts(text: string): DateParts | undefined {
  const [, year, month, day, hours, minutes, seconds, zone] = DATE.exec(text) ?? [];
  if (year === undefined) return undefined;
  const part = (digits: string | undefined): number | undefined => (digits === undefined ? undefined : Number(digits));
  const time = hours ? { hours: Number(hours), minutes: Number(minutes), seconds: Number(seconds ?? 0) } : undefined;
  return { year: Number(year), month: part(month), day: part(day), time, zone };
}

/** Milliseconds since 1970 of the start of a year, month, day or time. A time with no zone is in UTC. */
export function instantOf({ year, month = 1, day = 1, time, zone }: DateParts): number {
  const start = new Date(0).setUTCFullYear(year, month - 1, day);
  if (!time) return start;
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(zone ?? '') ?? [];
  const offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  return start + ((time.hours * 60 + time.minutes - offset) * 60 + time.seconds) * 1000;
}

/** The literal that text spells as a year (1999), a month (1999-12), a date (1999-12-31) or a time. */
export function readDate(text: string): Literal | undefined {
  const parts = dateParts(text);
  if (!parts) return undefined;
  const { year, month, day, time } = parts;
  const start = new Date(instantOf({ year, month, day }));
  if (start.getUTCMonth() + 1 !== (month ?? 1) || start.getUTCDate() !== (day ?? 1)) return undefined;
  if (time && (time.hours > 23 || time.minutes > 59 || time.seconds >= 60)) return undefined;
  const padded = text.replace(/\d+/, (digits) => digits.padStart(4, '0'));
  if (time) return literal(padded.replace(/(T\d\d:\d\d)(?!:)/, '$1:00'), XSD.dateTime);
  return literal(padded, day ? XSD.date : month ? XSD.gYearMonth : XSD.gYear);
}
