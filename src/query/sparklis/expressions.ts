import { readDate, readNumber } from '../../rdf/datatypes.ts';
import { RDFS, XSD } from '../../rdf/namespaces.ts';
import { iri, type Literal, literal, tagged, type Value } from '../../rdf/term.ts';
import { FUNCTION_NAMES, type FunctionName } from '../functions.ts';
import type { Clause, ColumnId, Comparison, Expression } from '../tree.ts';
import { type Ledger, unknown } from './ledger.ts';
import { damaged, type Form, formAt, formsIn, optionAt, textAt, textsIn } from './syntax.ts';

export function termOf(form: Form): Value {
  if (form.name === 'URI') return iri(textAt(form, 0));
  if (form.name === 'TypedLiteral') return literal(textAt(form, 0), textAt(form, 1));
  if (form.name === 'Number') return literal(textAt(form, 1), textAt(form, 2) || XSD.string);
  if (form.name !== 'PlainLiteral') throw unknown(form);
  return textAt(form, 1) ? tagged(textAt(form, 0), textAt(form, 1)) : literal(textAt(form, 0));
}

/** The functions that Sparklis calls otherwise, with its own spellings. */
const RENAMED: ReadonlyMap<string, FunctionName> = new Map([
  ['Str', 'text'],
  ['Lang', 'language'],
  ['Dataype', 'datatype'],
  ['STRDT', 'typed'],
  ['STRLANG', 'tagged'],
  ['Strlen', 'length'],
  ['Substr2', 'from'],
  ['Substr3', 'substring'],
  ['Strbefore', 'before'],
  ['Strafter', 'after'],
  ['UCase', 'uppercase'],
  ['LCase', 'lowercase'],
  ['Encore_for_URI', 'encode'],
  ['Indicator', 'integer'],
  ['Add', '+'],
  ['Sub', '-'],
  ['Mul', '*'],
  ['Div', '/'],
  ['Neg', 'negate'],
  ['BoolAnd', 'and'],
  ['BoolOr', 'or'],
  ['BoolNot', 'not'],
  ['EQ', '='],
  ['NEQ', '!='],
  ['GT', '>'],
  ['GEQ', '>='],
  ['LT', '<'],
  ['LEQ', '<='],
  ['StrStarts', 'starts'],
  ['StrEnds', 'ends'],
  ['REGEX', 'matches'],
]);

export function apply(name: FunctionName, ...args: readonly (Expression | string)[]): Expression {
  const read = args.map(
    (arg): Expression => (typeof arg === 'string' ? { kind: 'constant', value: literal(arg) } : arg),
  );
  return { kind: 'apply', function: name, args: read };
}

export function expressionOf(ledger: Ledger, form: Form): Expression {
  switch (form.name) {
    case 'Undef':
      return { kind: 'hole' };
    case 'Const':
      return { kind: 'constant', value: termOf(formAt(form, 0)) };
    case 'Var':
      return { kind: 'use', column: ledger.columnOf(formAt(form, 0)) };
    case 'Conv':
      return converted(formAt(form, 0), expressionOf(ledger, formAt(form, 1)));
    case 'Apply': {
      const { name } = formAt(form, 0);
      const args = formsIn(formAt(form, 1)).map((argument) => expressionOf(ledger, argument));
      if (name === 'TODAY') return apply('date', apply('now'));
      if (name === 'REGEX_i') return apply('matches', ...args, 'i');
      const known = RENAMED.get(name) ?? FUNCTION_NAMES.find((own) => own === name.toLowerCase());
      if (!known) throw unknown(formAt(form, 0));
      return apply(known, ...args);
    }
    default:
      throw unknown(form);
  }
}

export function converted(conversion: Form, expression: Expression): Expression {
  return apply(conversion.name.startsWith('Integer') ? 'integer' : 'number', expression);
}

/** What a `Filter` or a `Search` asks of a column. Sparklis's "higher than" and "after" include the bound. */
export function constraintOf(ledger: Ledger, form: Form, column: ColumnId, isLiteral: boolean): Clause[] {
  const use: Expression = { kind: 'use', column };
  const test = (expression: Expression): Clause => ({ kind: 'test', expression });
  const compare = (operator: Comparison, value: Literal | undefined): Clause => {
    if (!value) throw damaged(`${form.name} has no number`);
    return { kind: 'compare', operator, value };
  };
  const after = (text: string): Clause => compare('>=', (/^\d{4}/.test(text) && readDate(text)) || literal(text));
  const inText = (holds: (text: Expression) => Expression): Clause => {
    if (isLiteral) return test(holds(apply('text', use)));
    const label = ledger.thing();
    label.clauses.push(test(holds(apply('text', { kind: 'use', column: label.id }))));
    const byLabel: Clause = { kind: 'link', property: iri(RDFS.label), thing: label };
    return { kind: 'or', clauses: [test(holds(apply('text', use))), byLabel] };
  };
  const word = (text: string): Clause =>
    /[\\^$*+?()[\]{}|]/.test(text) ? inText((own) => apply('matches', own, text, 'i')) : { kind: 'contains', text };
  switch (form.name) {
    case 'True':
      return [];
    case 'MatchesAll':
      return textsIn(form).map(word);
    case 'MatchesAny':
      return form.args.length > 1 ? [{ kind: 'or', clauses: textsIn(form).map(word) }] : textsIn(form).map(word);
    case 'IsExactly':
    case 'StartsWith':
    case 'EndsWith': {
      const name = ({ IsExactly: '=', StartsWith: 'starts', EndsWith: 'ends' } as const)[form.name];
      return textAt(form, 0) ? [inText((own) => apply(name, own, textAt(form, 0)))] : [];
    }
    case 'After':
      return [after(textAt(form, 0))];
    case 'Before':
      return [compare('<=', literal(textAt(form, 0)))];
    case 'FromTo':
      return [after(textAt(form, 0)), compare('<=', literal(textAt(form, 1)))];
    case 'HigherThan':
      return [compare('>=', readNumber(textAt(form, 0)))];
    case 'LowerThan':
      return [compare('<=', readNumber(textAt(form, 0)))];
    case 'Between':
      return [compare('>=', readNumber(textAt(form, 0))), compare('<=', readNumber(textAt(form, 1)))];
    case 'HasLang':
      return [test(apply('matches', apply('language', use), textAt(form, 0), 'i'))];
    case 'HasDatatype':
      return [test(apply('matches', apply('text', apply('datatype', use)), textAt(form, 0), 'i'))];
    case 'ExternalSearch': {
      const found = optionAt(form, 1);
      if (found && !found.args.length) return [test({ kind: 'constant', value: literal('false', XSD.boolean) })];
      return found ? [{ kind: 'is', values: formsIn(found).map(termOf) }] : [];
    }
    default:
      throw unknown(form);
  }
}
