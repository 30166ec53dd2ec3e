import { FUNCTIONS, type FunctionName } from '../query/functions.ts';
import type { Application, ColumnId, Comparison, Expression, Path } from '../query/tree.ts';
import { type Typing, typeOf } from '../query/types.ts';
import { dateParts, valueType } from '../rdf/datatypes.ts';
import type { Value } from '../rdf/term.ts';
import { type Speaker, valueText } from './terms.ts';
import { at, listed, piece, say, type Text } from './text.ts';
import type { Scale } from './words.ts';

export const HOLE: Text = piece('hole', '…');

export interface ExpressionSpeaker extends Speaker {
  readonly typing: Typing;
  refer(column: ColumnId): Text;
  holdsYears(column: ColumnId): boolean;
}

/** From the loosest to the tightest. A `phrase` has several arguments; a `prefix` has one, at its end. */
const BINDINGS = ['loose', 'predicate', 'phrase', 'sum', 'product', 'prefix', 'atom'] as const;
type Binding = (typeof BINDINGS)[number];

const OPERATORS: Readonly<Partial<Record<FunctionName, Binding>>> = {
  '+': 'sum',
  '-': 'sum',
  '*': 'product',
  '/': 'product',
  and: 'loose',
  or: 'loose',
  not: 'loose',
  if: 'loose',
  boolean: 'prefix',
};

function bindingOf(expression: Expression): Binding {
  if (expression.kind !== 'apply' || expression.args.length === 0) return 'atom';
  const isPredicate = FUNCTIONS[expression.function].gives === 'boolean';
  return (
    OPERATORS[expression.function] ?? (isPredicate ? 'predicate' : expression.args.length > 1 ? 'phrase' : 'prefix')
  );
}

/** It is written with a sign, not with words. */
export function isSymbolic(expression: Expression): boolean {
  return ['sum', 'product'].includes(bindingOf(expression));
}

/** Whether its values are years, which take no separator between thousands. */
export function givesYears(expression: Expression, holdsYears: (column: ColumnId) => boolean): boolean {
  if (expression.kind === 'use') return holdsYears(expression.column);
  return expression.kind === 'apply' && expression.function === 'year';
}

function needsBrackets(parent: Application, child: Expression, index: number): boolean {
  const outer = bindingOf(parent);
  const inner = bindingOf(child);
  if (outer === 'loose') {
    const isChain = child.kind === 'apply' && child.function === parent.function;
    return inner === 'loose' && !(isChain && ['and', 'or'].includes(parent.function));
  }
  if (outer === 'phrase' || outer === 'prefix') return BINDINGS.indexOf(inner) < BINDINGS.indexOf('prefix');
  return inner === outer ? index > 0 || outer === 'predicate' : BINDINGS.indexOf(inner) < BINDINGS.indexOf(outer);
}

export function scaleOf(value: Value): Scale {
  const type = valueType(value);
  if (type === 'date') return dateParts(value.value)?.day ? 'day' : 'period';
  return type === 'text' ? 'text' : 'number';
}

export function expressionText(speaker: ExpressionSpeaker, expression: Expression, path: Path, asYear = false): Text {
  switch (expression.kind) {
    case 'hole':
      return at(path, HOLE);
    case 'use':
      return at(path, speaker.refer(expression.column));
    case 'constant':
      return at(path, valueText(speaker, expression.value, asYear));
    case 'apply':
      return at(path, applicationText(speaker, expression, path));
  }
}

/** A `not` that its argument's own words can say: "the area is missing". */
function negatedPhrase({ words }: Speaker, expression: Expression): string | undefined {
  const negated = expression.kind === 'apply' && expression.function === 'not' ? expression.args[0] : undefined;
  return negated?.kind === 'apply' ? words.functions[negated.function][2] : undefined;
}

function applicationText(speaker: ExpressionSpeaker, application: Application, path: Path): Text {
  const { functions, clauses } = speaker.words;
  const [first] = application.args;
  const negated = negatedPhrase(speaker, application);
  if (negated && first?.kind === 'apply') return filled(negated, argumentsOf(speaker, first, [...path, 0]));
  const args = argumentsOf(speaker, application, path);
  const scale = comparedScale(speaker, application);
  if (scale === 'number' || !isComparison(application.function))
    return filled(functions[application.function][1], args);
  const relation = piece('function', clauses.comparisons[scale][application.function]);
  return say`${args[0]} ${clauses.is({ mode: 'plain' }, say`${relation} ${args[1]}`)}`;
}

function isComparison(name: FunctionName): name is Comparison {
  return ['<', '<=', '>', '>='].includes(name);
}

function comparedScale({ typing, holdsYears }: ExpressionSpeaker, { args }: Application): Scale {
  const [left, right] = args;
  if (right?.kind === 'constant') return left && givesYears(left, holdsYears) ? 'period' : scaleOf(right.value);
  const types = args.map((argument) => typeOf(argument, typing));
  if (types.includes('number')) return 'number';
  return types.includes('date') ? 'moment' : types.includes('text') ? 'text' : 'number';
}

function argumentsOf(speaker: ExpressionSpeaker, application: Application, path: Path): Text[] {
  const asYear = application.args.some((argument) => givesYears(argument, speaker.holdsYears));
  return application.args.map((argument, index) => {
    const text = expressionText(speaker, argument, [...path, index], asYear);
    const isBracketed = !negatedPhrase(speaker, argument) || bindingOf(application) !== 'loose';
    return isBracketed && needsBrackets(application, argument, index) ? at([...path, index], say`(${text})`) : text;
  });
}

/** Puts arguments in a function's phrase, whose notation `FunctionWords` gives. */
export function filled(phrase: string, args: readonly Text[]): Text {
  const kept = phrase.replace(/\[(.*?\{(\d).*?)\]/g, (_, part: string, index: string) =>
    args[Number(index)] ? part : '',
  );
  return kept.split(/(\{.*?\})/).flatMap((part) => {
    const [, index, conjunction] = /^\{(\d)(?: (.+))?\}$/.exec(part) ?? [];
    if (index === undefined) return part ? piece('function', part) : [];
    return conjunction ? listed(args.slice(Number(index)), conjunction) : (args[Number(index)] ?? []);
  });
}
