import { type DateParts, datatypeType, dateParts, NUMBER_PATTERN, readDate } from '../rdf/datatypes.ts';
import { XSD } from '../rdf/namespaces.ts';
import type { Literal } from '../rdf/term.ts';
import type { Words } from './words.ts';

const NUMBER = new RegExp(NUMBER_PATTERN);

/** A value of the answer is rounded for reading, one that a query names is exact, and a year has no separator. */
export type Precision = 'rounded' | 'exact' | 'year';

/** Sets literals for reading. What is not what its datatype says stays as it is. */
export function literalWriter(words: Words): (value: Literal, precision: Precision) => string {
  const writeNumber = numberWriter(words.locale);
  const writeDate = dateWriter(words);
  return ({ value, datatype }, precision) => {
    const text = value.trim();
    switch (datatypeType(datatype)) {
      case 'number':
        return NUMBER.test(text) ? writeNumber(text, precision) : value;
      case 'date': {
        const parts = readDate(text) && dateParts(text);
        // Some stores hand back a year as the first instant of it.
        const year = parts && datatype === XSD.gYear ? { year: parts.year } : parts;
        return year ? writeDate(year) : value;
      }
      case 'boolean':
        return /^(true|1)$/.test(text) ? words.truth.true : /^(false|0)$/.test(text) ? words.truth.false : value;
      default:
        return value;
    }
  };
}

function numberWriter(locale: string): (text: string, precision: Precision) => string {
  const format = (options: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options });
  const exact = format({ maximumFractionDigits: 20 });
  const short = format({ maximumFractionDigits: 5 });
  const rounded = format({ maximumFractionDigits: 2 });
  const small = format({ maximumSignificantDigits: 4 });
  return (text, precision) => {
    const size = Math.abs(Number(text));
    const isScientific = /e/i.test(text) && (size >= 1e21 || size < 1e-6) && /^[^e]*[1-9]/i.test(text);
    if (isScientific || (precision === 'year' && /^-?\d{1,4}$/.test(text)) || !Number.isFinite(size)) return text;
    // Intl reads a string exactly, where a double would lose the last digits of a long integer.
    const digits = text as Intl.StringNumericLiteral;
    if (precision !== 'rounded') return /\.\d{21}/.test(text) ? text : exact.format(digits);
    // Coordinates and the like keep their few decimals. Only a long fraction is cut.
    if (Number(size.toFixed(5)) === size && size > 0) return short.format(digits);
    return (size < 10 ? small : rounded).format(digits);
  };
}

function dateWriter({ locale, eras, dayOfMonth }: Words): (parts: DateParts) => string {
  const months = new Intl.DateTimeFormat(locale, { month: 'long', timeZone: 'UTC' });
  const names = Array.from({ length: 12 }, (_, month) => months.format(Date.UTC(2000, month)));
  return ({ year, month, day, time, zone }) => {
    // The number stays the data's own, since sources disagree on whether there is a year 0.
    const era = year < 0 ? eras.before : year < 100 ? eras.common : undefined;
    const date = [day && dayOfMonth(day), month && names[month - 1], String(Math.abs(year)), era];
    const text = date.filter(Boolean).join(' ');
    const offset = zone && !/^(Z|.00:00)$/.test(zone) ? zone : '';
    if (!time || (!offset && time.hours + time.minutes + time.seconds === 0)) return text;
    const clock = [time.hours, time.minutes, ...(time.seconds ? [time.seconds] : [])];
    const digits = clock.map((part) => (part < 10 ? `0${part}` : part)).join(':');
    return `${text}, ${digits}${zone ? ` UTC${offset}` : ''}`;
  };
}
