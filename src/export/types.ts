import {
  type DateParts,
  datatypeType,
  dateParts,
  instantOf,
  isIntegerDatatype,
  NUMBER_PATTERN,
  readDate,
} from '../rdf/datatypes.ts';
import { XSD } from '../rdf/namespaces.ts';
import type { Literal, Term } from '../rdf/term.ts';

/** The types of a dataframe's columns, the most exact first. A string holds any term. */
export const COLUMN_TYPES = ['int64', 'double', 'boolean', 'date', 'timestamp', 'string'] as const;
export type ColumnType = (typeof COLUMN_TYPES)[number];

/** A date is days since 1970, and a timestamp is microseconds since then. */
export type Scalar = bigint | number | boolean | string;

const DAY = 86_400_000;
const NUMBER = new RegExp(NUMBER_PATTERN);
const NOT_FINITE = new Map([
  ['INF', Number.POSITIVE_INFINITY],
  ['+INF', Number.POSITIVE_INFINITY],
  ['-INF', Number.NEGATIVE_INFINITY],
  ['NaN', Number.NaN],
]);
const TRUTHS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

const READERS: Readonly<Record<ColumnType, (term: Literal) => Scalar | undefined>> = {
  int64(term) {
    const whole = wholeNumber(term);
    return whole === BigInt.asIntN(64, whole ?? 0n) ? whole : undefined;
  },
  double(term) {
    const { value, datatype } = term;
    if (datatypeType(datatype) !== 'number') return undefined;
    if (!NUMBER.test(value)) return [XSD.double, XSD.float].includes(datatype) ? NOT_FINITE.get(value) : undefined;
    const number = Number(value);
    if (!Number.isFinite(number)) return undefined;
    // A fraction may be rounded, but a whole number may be a code.
    if (!isIntegerDatatype(datatype)) return number;
    return Number.isInteger(number) && wholeNumber(term) === BigInt(number) ? number : undefined;
  },
  boolean: ({ value, datatype }) => (datatype === XSD.boolean ? TRUTHS.get(value) : undefined),
  date(term) {
    const parts = calendarParts(term);
    return parts && !parts.time ? instantOf(parts) / DAY : undefined;
  },
  timestamp(term) {
    const parts = calendarParts(term);
    const fraction = /\.(\d*?)0*(?!\d)/.exec(term.value)?.[1] ?? '';
    if (!parts || fraction.length > 6) return undefined;
    const time = parts.time && { ...parts.time, seconds: Math.floor(parts.time.seconds) };
    return BigInt(instantOf({ ...parts, time })) * 1000n + BigInt(fraction.padEnd(6, '0'));
  },
  string: ({ value }) => value,
};

/** What a term is in a column of this type. Nothing where it is of another kind, is ill-formed, or would lose a part. */
export function scalarOf(term: Term, type: ColumnType): Scalar | undefined {
  if (term.kind === 'literal') return READERS[type](term);
  if (type !== 'string') return undefined;
  return term.kind === 'blank' ? `_:${term.value}` : term.value;
}

function wholeNumber({ value, datatype }: Literal): bigint | undefined {
  return (isIntegerDatatype(datatype) || datatype === XSD.gYear) && /^[+-]?\d+$/.test(value)
    ? BigInt(value)
    : undefined;
}

/** A real day or time. A day in a zone of its own is left out, since no column type can hold it. */
function calendarParts({ value, datatype }: Literal): DateParts | undefined {
  if ((datatype !== XSD.date && datatype !== XSD.dateTime) || readDate(value)?.datatype !== datatype) return undefined;
  const parts = dateParts(value);
  return parts?.time || /^(Z|[+-]00:00|)$/.test(parts?.zone ?? '') ? parts : undefined;
}
