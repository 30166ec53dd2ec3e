import { NUMBER_PATTERN, numberOf } from '../rdf/datatypes.ts';
import { XSD } from '../rdf/namespaces.ts';
import { literal } from '../rdf/term.ts';
import { call, variable } from './build.ts';
import type { Dialect } from './dialects.ts';
import type { Operand } from './plan.ts';

/** An operand that never has a value. */
export function missing(dialect: Dialect): Operand {
  return dialect.failsOnZero ? variable('__missing') : call('/', 1, 0);
}

export function when(test: Operand, value: Operand, dialect: Dialect): Operand {
  return call('if', test, value, missing(dialect));
}

/** A number as it is, text that spells one as that number, and anything else as missing. */
export function asNumber(value: Operand, dialect: Dialect): Operand {
  const text = call('str', value);
  const read = call('coalesce', call(XSD.decimal, text), call(XSD.double, text));
  return call('if', call('isnumeric', value), value, when(call('regex', text, NUMBER_PATTERN), read, dialect));
}

export function product(a: Operand, b: Operand, dialect: Dialect): Operand {
  return dialect.overflows ? orAsDouble('*', a, b) : call('*', a, b);
}

/** Exact on integers, and missing where the divisor is zero. */
export function quotient(a: Operand, b: Operand, byInteger: boolean, dialect: Dialect): Operand {
  const dividend = dialect.dividesWholly ? call('*', literal('1.0', XSD.decimal), a) : a;
  const plain = dialect.overflows && !byInteger ? orAsDouble('/', dividend, b) : call('/', dividend, b);
  const divisor = b.kind === 'literal' ? numberOf(b) : undefined;
  if (divisor !== undefined) return divisor === 0 ? missing(dialect) : plain;
  return call('if', call('=', b, 0), missing(dialect), plain);
}

/** SPARQL's own division, which is mended where the engine fails at it, and otherwise left as it is. */
export function rawQuotient(a: Operand, b: Operand, dialect: Dialect): Operand {
  const plain = call('/', a, b);
  return dialect.overflows ? call('coalesce', plain, quotient(a, b, false, dialect)) : plain;
}

function orAsDouble(operator: string, a: Operand, b: Operand): Operand {
  return call('coalesce', call(operator, a, b), call(operator, call('*', a, literal('1', XSD.double)), b));
}
