import { groupsOf, placeOf } from '../query/columns.ts';
import type { FunctionName } from '../query/functions.ts';
import type { Application, ColumnId, Expression, Formula, Result } from '../query/tree.ts';
import { readingAt } from '../query/types.ts';
import { nodesIn } from '../query/zipper.ts';
import { datatypeType, isIntegerDatatype, type ValueType } from '../rdf/datatypes.ts';
import { XSD } from '../rdf/namespaces.ts';
import type { Value } from '../rdf/term.ts';
import { asNumber, when } from './arithmetic.ts';
import { call, variable } from './build.ts';
import type { Context, Form } from './context.ts';
import { dateKey, precisionOf } from './dates.ts';
import { type Formed, isBound, TRANSLATIONS } from './functions.ts';
import type { Operand } from './plan.ts';

/** How an expression reaches its surroundings. */
export interface Reach {
  /** The operand that holds a column's value, if not the column's own variable. */
  slot?(column: ColumnId): Operand;
  /** May put a variable in the place of an argument, which guards would otherwise repeat. */
  share?(argument: Operand): Operand;
}

const COMPARISONS: readonly FunctionName[] = ['=', '!=', '<', '<=', '>', '>='];
const FORMS: Readonly<Record<string, Form>> = {
  [XSD.gYear]: 'year',
  [XSD.date]: 'date',
  [XSD.dateTime]: 'dateTime',
  [XSD.string]: 'string',
};

export function operandOf(context: Context, expression: Expression, reach: Reach = {}): Formed {
  switch (expression.kind) {
    case 'hole':
      throw new Error('An expression with a hole has no plan.');
    case 'constant':
      return constant(expression.value);
    case 'use':
      return {
        value: reach.slot?.(expression.column) ?? variable(context.name(expression.column)),
        form: formOf(context, expression.column),
      };
    case 'apply':
      return applied(context, expression, reach);
  }
}

export function constant(value: Value): Formed {
  return { value, form: value.kind === 'literal' ? datatypeForm(value.datatype) : undefined };
}

export function datatypeForm(datatype: string): Form | undefined {
  if (isIntegerDatatype(datatype)) return 'integer';
  return datatypeType(datatype) === 'number' ? 'number' : FORMS[datatype];
}

const knownForms = new WeakMap<Context, Map<ColumnId, Form | undefined>>();

/** Remembered, or a chain of columns that each use the last twice would take twice as long with each link. */
export function formOf(context: Context, id: ColumnId): Form | undefined {
  const forms = knownForms.get(context) ?? new Map<ColumnId, Form | undefined>();
  knownForms.set(context, forms);
  if (!forms.has(id)) forms.set(id, findForm(context, id));
  return forms.get(id);
}

function findForm(context: Context, id: ColumnId): Form | undefined {
  const { column } = placeOf(context.query, id);
  if (column.kind === 'thing') return context.facts(id).form;
  if (column.kind === 'formula') return operandOf(context, column.expression).form;
  if (column.aggregate === 'count') return 'integer';
  if (column.aggregate === 'list') return 'string';
  if (column.aggregate === 'sum' || column.aggregate === 'average') return 'number';
  return formOf(context, column.of);
}

/** A computed 5 and 5.0 are two terms. Where they would make two groups, or count as two, both become 5. */
export function asKey(context: Context, column: Formula | Result, value: Operand): Operand {
  const isKey = context.query.stages.some(
    (stage) =>
      stage.kind === 'summary' &&
      (groupsOf(stage).includes(column.id) ||
        stage.results.some(({ aggregate, of }) => aggregate === 'count' && of === column.id)),
  );
  const isRaw = nodesIn(column).some((node) => 'raw' in node && node.raw);
  if (!isKey || isRaw || context.dialect.groupsByValue || formOf(context, column.id) !== 'number') return value;
  return call(
    'coalesce',
    when(call('=', value, call('floor', value)), call(XSD.integer, value), context.dialect),
    value,
  );
}

function applied(context: Context, application: Application, reach: Reach): Formed {
  const { function: name, raw } = application;
  const { sparql, form, ...ways } = TRANSLATIONS[name];
  const write = raw && sparql ? ways.mend : ways.write;
  const readings = application.args.map((_, index) => readingAt(application, index, context.typing));
  const args = application.args.map((argument, index): Formed => {
    const stored = operandOf(context, argument, reach);
    const read = raw ? stored : readAs(stored, name === 'concat' ? 'text' : readingFor(name, readings[index]), context);
    return { ...read, value: reach.share?.(read.value) ?? read.value };
  });
  const [a, b = a] = args;
  const isWhole = args.every((argument) => argument.form === 'integer');
  const result = (value: Operand): Formed => {
    if (name === 'if' || name === 'coalesce') return { value, form: commonForm(args.slice(name === 'if' ? 1 : 0)) };
    if (raw && form !== 'integer') return { value };
    return { value, form: form === 'kept' ? (isWhole ? 'integer' : 'number') : form };
  };
  if (a && name === 'bound') return result(isBound(a.value));
  if (a && b && write) return result(write(a, b, context.dialect));
  if (a && b && !raw && COMPARISONS.includes(name)) return result(compared(name, a, b, readings[0], context));
  return result(call(sparql ?? name, ...args.map((argument) => argument.value)));
}

/** Reading a value as text drops its language, which these functions are to keep or to tell. */
function readingFor(name: FunctionName, reading: ValueType | undefined): ValueType | undefined {
  return reading === 'text' && ['language', 'if', 'coalesce'].includes(name) ? undefined : reading;
}

function commonForm(args: readonly Formed[]): Form | undefined {
  const forms = new Set(args.map((argument) => argument.form));
  if (forms.size === 1) return args[0]?.form;
  return forms.size === 2 && forms.has('integer') && forms.has('number') ? 'number' : undefined;
}

/** Converts to a number or to plain text, unless that is how the values are stored. */
export function readAs(stored: Formed, type: ValueType | undefined, { dialect }: Context): Formed {
  const { value, form } = stored;
  if (type === 'text' && (form !== 'string' || (dialect.twoStrings && value.kind === 'variable'))) {
    return { value: call('str', value), form: 'string' };
  }
  if (type !== 'number' || form === 'integer' || form === 'number') return stored;
  return { value: asNumber(value, dialect), form: 'number' };
}

/** Dates of different kinds are compared as far as a constant among them goes: all of 1699 is `<= 1699`. */
export function compared(
  operator: string,
  a: Formed,
  b: Formed,
  type: ValueType | undefined,
  context: Context,
): Operand {
  if (operator === '=' && type === 'number' && context.dialect.mergesEquals)
    return call('&&', compared('>=', a, b, type, context), compared('<=', a, b, type, context));
  const isAlike = a.form === b.form && (a.form === 'date' || a.form === 'dateTime');
  if (type !== 'date' || isAlike) return call(operator, readAs(a, type, context).value, readAs(b, type, context).value);
  const constants = [a, b].filter(({ value }) => value.kind === 'literal');
  const precision = Math.min(...(constants.length ? constants : [a, b]).map(precisionOf));
  return call(operator, dateKey(a, precision, context.dialect), dateKey(b, precision, context.dialect));
}
