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

export function raw(name: FunctionName, ...args: readonly Expression[]): Expression {
  return { kind: 'apply', function: name, args, raw: true };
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

const MAX_SIZE = 2000;

/** The expression in terms of things alone, as a pattern needs it; nothing if it uses a summary. */
export function spelledOut(sketch: Sketch, expression: Expression): Expression | undefined {
  let size = 0;
  const visit = (part: Expression): Expression | undefined => {
    if (++size > MAX_SIZE) throw new NoSentenceError(`a test of more than ${MAX_SIZE} terms inside a pattern`);
    if (part.kind === 'apply') {
      const args = part.args.flatMap((argument) => visit(argument) ?? []);
      return args.length === part.args.length ? { ...part, args } : undefined;
    }
    const column = part.kind === 'use' ? sketch.columns[part.column] : undefined;
    return column?.kind === 'formula' ? visit(column.expression) : column?.kind === 'result' ? undefined : part;
  };
  return visit(expression);
}
