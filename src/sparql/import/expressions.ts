import { asNumber } from '../../plan/arithmetic.ts';
import { FALSE, integer, TRUE } from '../../plan/build.ts';
import { dialectOf } from '../../plan/dialects.ts';
import { TRANSLATIONS } from '../../plan/functions.ts';
import type { Aggregation, Operand } from '../../plan/plan.ts';
import { FUNCTION_NAMES, FUNCTIONS, type FunctionName } from '../../query/functions.ts';
import { NoSentenceError } from '../../query/imported.ts';
import type { Expression } from '../../query/tree.ts';
import { XSD } from '../../rdf/namespaces.ts';
import type { Value } from '../../rdf/term.ts';
import type { Binding, Bindings, Sketch } from './sketch.ts';
import { isSame } from './unions.ts';

/** What the parts of an operand that are no calls stand for. */
export interface Meanings {
  readonly bindings: Bindings;
  exists(test: Extract<Operand, { kind: 'exists' }>): Expression;
  aggregate?(aggregation: Aggregation): Expression;
}

export function constant(value: Value): Expression {
  return { kind: 'constant', value };
}

/** A pattern cannot name an expression, so one that is used twice is written twice, and sizes can double at each BIND. */
const MAX_SIZE = 10_000;
const sizes = new WeakMap<Expression, number>();

export function raw(name: FunctionName, ...args: readonly Expression[]): Expression {
  const application: Expression = { kind: 'apply', function: name, args, raw: true };
  const size = args.reduce((total, argument) => total + (sizes.get(argument) ?? 1), 1);
  if (size > MAX_SIZE) throw new NoSentenceError(`an expression of more than ${MAX_SIZE} terms`);
  sizes.set(application, size);
  return application;
}

/** Has no value, on any engine. */
const MISSING: Expression = { kind: 'apply', function: '/', args: [constant(integer(1)), constant(integer(0))] };

export function expressionOf(operand: Operand, meanings: Meanings): Expression {
  switch (operand.kind) {
    case 'variable':
      return meanings.bindings.get(operand.name)?.expression ?? MISSING;
    case 'exists':
      return meanings.exists(operand);
    case 'aggregate':
      if (!meanings.aggregate) throw new NoSentenceError('an aggregate outside SELECT, HAVING and ORDER BY');
      return meanings.aggregate(operand);
    case 'call': {
      const [first, second] = operand.args;
      const isReading = operand.operator === 'if' && second && isSame(operand, asNumber(second, dialectOf('')));
      if (isReading) return { kind: 'apply', function: 'number', args: [expressionOf(second, meanings)] };
      if (operand.operator === 'bound' && first && expressionOf(first, meanings) === MISSING) return constant(FALSE);
      const args = operand.args.map((argument) => expressionOf(argument, meanings));
      return raw(functionFor(operand.operator, args.length), ...args);
    }
    default:
      return constant(operand);
  }
}

function functionFor(operator: string, count: number): FunctionName {
  const wanted = operator === XSD.string ? 'str' : operator;
  const found = FUNCTION_NAMES.find((name) => {
    const { takes, variadic } = FUNCTIONS[name];
    return TRANSLATIONS[name].sparql === wanted && (variadic ? count >= takes.length : count === takes.length);
  });
  if (found) return found;
  throw new NoSentenceError(`the function ${operator.includes(':') ? `<${operator}>` : operator.toUpperCase()}`);
}

/** An expression that a stage takes for a filter, with the same truth. */
export function asFilter(expression: Expression): Expression {
  const isTest = expression.kind === 'apply' && FUNCTIONS[expression.function].gives === 'boolean';
  return isTest ? expression : raw('and', expression, constant(TRUE));
}

/** The first of these that has a value. */
export function firstOf(expressions: readonly Expression[]): Expression {
  const [only = MISSING, ...others] = new Set(expressions);
  return others.length ? raw('coalesce', only, ...others) : only;
}

/** What a join asks of two values for one variable: they are the same, or one is missing. */
export function agreement(a: Binding, b: Binding): Expression {
  return [a, b]
    .filter(({ certain }) => !certain)
    .reduce(
      (test, { expression }) => raw('or', raw('not', raw('bound', expression)), test),
      raw('sameterm', a.expression, b.expression),
    );
}

/** The expression in terms of things alone, as a pattern needs it; nothing if it uses a summary. */
export function spelledOut(sketch: Sketch, expression: Expression): Expression | undefined {
  if (expression.kind === 'apply') {
    const args = expression.args.flatMap((argument) => spelledOut(sketch, argument) ?? []);
    if (args.length < expression.args.length) return undefined;
    return expression.raw ? raw(expression.function, ...args) : { ...expression, args };
  }
  const column = expression.kind === 'use' ? sketch.columns[expression.column] : undefined;
  if (column?.kind === 'formula') return spelledOut(sketch, column.expression);
  return column?.kind === 'result' ? undefined : expression;
}
