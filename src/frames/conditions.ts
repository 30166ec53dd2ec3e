import { asNumber } from '../plan/arithmetic.ts';
import { allOf, anyOf, call, FALSE, TRUE } from '../plan/build.ts';
import { negated } from '../plan/conditions.ts';
import { dateKey, precisionOf } from '../plan/dates.ts';
import type { Dialect } from '../plan/dialects.ts';
import type { Operand } from '../plan/plan.ts';
import { valueType } from '../rdf/datatypes.ts';
import { InputError, messageOf } from '../rdf/errors.ts';
import { XSD } from '../rdf/namespaces.ts';
import { iri, type Literal, tagged, type Value } from '../rdf/term.ts';
import type { Condition, TermKind } from './api.ts';
import { oneOf, quoted } from './checks.ts';
import { valueFrom } from './values.ts';

/** What is known of a column's values. */
export interface Setting {
  readonly dialect: Dialect;
  /** They are counts, sums or averages. */
  readonly numeric?: boolean;
}

/** A filter's condition, checked. */
export interface Test {
  readonly keepsMissing?: boolean;
  /** It sets a bound on a number, so it can test an aggregate as well as a variable. */
  readonly ordersNumbers?: boolean;
  /** It need be right only where there is a value, unless it keeps missing ones. */
  write(value: Operand, setting: Setting): Operand;
}

const OPERATORS: readonly Condition[0][] = [
  ...(['=', '!=', '<', '<=', '>', '>=', 'in', 'not in'] as const),
  ...(['contains', 'matches', 'language', 'is', 'is not'] as const),
];
const KINDS: readonly TermKind[] = ['iri', 'literal', 'blank', 'missing'];
const OFFSET_TIME = 'T.*[+-][0-9]{2}:[0-9]{2}$';

export const MISSING: Test = { keepsMissing: true, write: (value) => negated(call('bound', value)) };

export function testOf(...[operator, given]: Condition): Test {
  oneOf(operator, OPERATORS, 'operator');
  switch (operator) {
    case '=':
      return among([valueFrom(given)]);
    case '!=':
      return opposite(testOf('=', given));
    case 'in':
      if (!Array.isArray(given)) throw new InputError(`“in” and “not in” take an array, not ${quoted(given)}.`);
      return among(given.map(valueFrom));
    case 'not in':
      return opposite(testOf('in', given));
    case 'is':
      return oneOf(given, KINDS, 'kind of term') === 'missing'
        ? MISSING
        : { write: (value) => call(`is${given}`, value) };
    case 'is not':
      return given === 'missing' ? { write: (value) => call('bound', value) } : opposite(testOf('is', given));
    case 'contains':
    case 'matches':
    case 'language':
      return textTest(operator, given);
    default: {
      const bound = valueFrom(given);
      if (bound.kind === 'iri') throw new InputError(`<${bound.value}> is an IRI, so nothing is ${operator} it.`);
      return {
        ordersNumbers: valueType(bound) === 'number',
        write: (value, setting) => compared(value, operator, bound, setting),
      };
    }
  }
}

function opposite(test: Test): Test {
  return { write: (value, setting) => call('if', call('coalesce', test.write(value, setting), FALSE), FALSE, TRUE) };
}

function among(values: readonly Value[]): Test {
  const things = values.filter((value) => value.kind === 'iri');
  const literals = values.filter((value) => value.kind === 'literal');
  return {
    write: (value, setting) =>
      anyOf([
        ...(things.length ? [call(things.length === 1 ? '=' : 'in', value, ...things)] : []),
        ...literals.map((other) => compared(value, '=', other, setting)),
      ]),
  };
}

/** A value is read as the constant's type, as the builder reads it. */
function compared(value: Operand, operator: string, constant: Literal, { dialect, numeric }: Setting): Operand {
  switch (valueType(constant)) {
    case 'number':
      return call(operator, numeric ? value : asNumber(value, dialect), constant);
    case 'date': {
      const key = (date: Operand): Operand => dateKey({ value: date }, precisionOf({ value: constant }), dialect);
      const byFields = call(operator, key(value), key(constant));
      if (constant.datatype !== XSD.dateTime || !constant.value.endsWith('Z')) return byFields;
      const hasOffset = call('regex', call('str', value), OFFSET_TIME);
      return call('if', hasOffset, call(operator, value, constant), byFields);
    }
    case 'boolean':
      return allOf([call('=', call('datatype', value), iri(XSD.boolean)), call(operator, value, constant)]);
    default:
      return allOf([isLike(value, constant), call(operator, call('str', value), constant.value)]);
  }
}

/** Plain text is compared with any literal's text; other text only with that of its own language or datatype. */
function isLike(value: Operand, { language, datatype }: Literal): Operand {
  if (language) return call('=', call('lcase', call('lang', value)), language.toLowerCase());
  return datatype === XSD.string ? call('isliteral', value) : call('=', call('datatype', value), iri(datatype));
}

function textTest(operator: 'contains' | 'matches' | 'language', text: string): Test {
  if (typeof text !== 'string') throw new InputError(`“${operator}” takes a string, not ${quoted(text)}.`);
  if (operator === 'language') {
    tagged('', text);
    return { write: (value) => call('langmatches', call('lang', value), text) };
  }
  if (operator === 'matches') checkPattern(text);
  return {
    write(value) {
      const own = call('str', value);
      const holds =
        operator === 'matches' ? call('regex', own, text) : call('contains', call('lcase', own), text.toLowerCase());
      return allOf([call('!', call('isblank', value)), holds]);
    },
  };
}

/** An engine takes a faulty pattern for one that nothing matches. */
function checkPattern(text: string): void {
  try {
    new RegExp(text);
  } catch (cause) {
    throw new InputError(`${messageOf(cause)}.`, { cause });
  }
}
