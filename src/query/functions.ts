import type { ValueType } from '../rdf/datatypes.ts';

/** `alike` stands for one type throughout an application; `ordered` too, but it must have an order. */
export type Parameter = ValueType | 'any' | 'literal' | 'alike' | 'ordered';

export interface Signature {
  readonly takes: readonly Parameter[];
  readonly gives: ValueType | 'alike';
  /** It can give a value where an argument is missing. */
  readonly lenient?: true;
  /** It takes any number of further arguments like its last. */
  readonly variadic?: true;
}

const arithmetic = { takes: ['number', 'number'], gives: 'number' } as const;
const rounding = { takes: ['number'], gives: 'number' } as const;
const equality = { takes: ['alike', 'alike'], gives: 'boolean' } as const;
const ordering = { takes: ['ordered', 'ordered'], gives: 'boolean' } as const;
const connective = { takes: ['boolean', 'boolean'], gives: 'boolean', lenient: true } as const;
const rewriting = { takes: ['text'], gives: 'text' } as const;
const cutting = { takes: ['text', 'text'], gives: 'text' } as const;
const matching = { takes: ['text', 'text'], gives: 'boolean' } as const;
const datePart = { takes: ['date'], gives: 'number' } as const;
const span = { takes: ['date', 'date'], gives: 'number' } as const;
const termTest = { takes: ['any'], gives: 'boolean' } as const;

/** Each name is also the function's step: `apply year`. Links store these names, so none may change. */
const TABLE = {
  '+': arithmetic,
  '-': arithmetic,
  '*': arithmetic,
  '/': arithmetic,
  '=': equality,
  '!=': equality,
  '<': ordering,
  '<=': ordering,
  '>': ordering,
  '>=': ordering,
  negate: rounding,
  abs: rounding,
  round: rounding,
  ceil: rounding,
  floor: rounding,

  year: datePart,
  month: datePart,
  day: datePart,
  hours: datePart,
  minutes: datePart,
  seconds: datePart,
  timezone: { takes: ['date'], gives: 'text' },
  /** From the first date to the second; negative if the second is earlier. */
  days: span,
  /** Whole years from the first date to the second, as an age is counted. */
  years: span,
  now: { takes: [], gives: 'date' },

  length: { takes: ['text'], gives: 'number' },
  uppercase: rewriting,
  lowercase: rewriting,
  concat: { takes: ['literal', 'literal'], gives: 'text', variadic: true },
  contains: matching,
  starts: matching,
  ends: matching,
  /** Text, regular expression, and perhaps flags. */
  matches: { ...matching, variadic: true },
  before: cutting,
  after: cutting,
  /** Text and the position to start from, counted from 1. */
  from: { takes: ['text', 'number'], gives: 'text' },
  /** Text, start and length. */
  substring: { takes: ['text', 'number', 'number'], gives: 'text' },
  /** Text, regular expression, replacement, and perhaps flags. */
  replace: { takes: ['text', 'text', 'text'], gives: 'text', variadic: true },
  language: rewriting,
  /** A language tag and a range such as `en`. */
  langmatches: matching,
  encode: rewriting,
  md5: rewriting,
  sha1: rewriting,
  sha256: rewriting,
  sha384: rewriting,
  sha512: rewriting,

  and: connective,
  or: connective,
  not: { takes: ['boolean'], gives: 'boolean', lenient: true },
  if: { takes: ['boolean', 'alike', 'alike'], gives: 'alike', lenient: true },
  bound: { ...termTest, lenient: true },
  coalesce: { takes: ['alike', 'alike'], gives: 'alike', lenient: true, variadic: true },
  in: { ...equality, lenient: true, variadic: true },

  text: { takes: ['any'], gives: 'text' },
  number: { takes: ['literal'], gives: 'number' },
  integer: { takes: ['literal'], gives: 'number' },
  decimal: { takes: ['literal'], gives: 'number' },
  float: { takes: ['literal'], gives: 'number' },
  double: { takes: ['literal'], gives: 'number' },
  boolean: { takes: ['literal'], gives: 'boolean' },
  date: { takes: ['literal'], gives: 'date' },
  datetime: { takes: ['literal'], gives: 'date' },
  iri: { takes: ['text'], gives: 'thing' },
  datatype: { takes: ['literal'], gives: 'thing' },
  /** Text and a language tag. */
  tagged: cutting,
  /** Text and a datatype. */
  typed: { takes: ['text', 'thing'], gives: 'text' },
  sameterm: { takes: ['any', 'any'], gives: 'boolean' },
  isiri: termTest,
  isblank: termTest,
  isliteral: termTest,
  isnumeric: termTest,
} as const satisfies Record<string, Signature>;

export type FunctionName = keyof typeof TABLE;
export const FUNCTIONS: Readonly<Record<FunctionName, Signature>> = TABLE;
export const FUNCTION_NAMES = Object.keys(TABLE) as readonly FunctionName[];
