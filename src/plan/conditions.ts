import type {
  ClassClause,
  ColumnId,
  CompareClause,
  ContainsClause,
  IsClause,
  LinkClause,
  PropertyPath,
} from '../query/tree.ts';
import { valueType } from '../rdf/datatypes.ts';
import { RDF, XSD } from '../rdf/namespaces.ts';
import { iri, type Literal, type Value } from '../rdf/term.ts';
import { allOf, anyOf, call, exists, FALSE, triple } from './build.ts';
import type { Context } from './context.ts';
import type { Dialect } from './dialects.ts';
import { compared, constant, formOf } from './expressions.ts';
import { hasText } from './labels.ts';
import type { Operand, Slot } from './plan.ts';

/** The path from a thing to its class, or to every class above that too. */
export function classPath({ via = iri(RDF.type), under }: Pick<ClassClause, 'via' | 'under'>): PropertyPath {
  return under ? { kind: 'sequence', paths: [via, upward(under)] } : via;
}

export function linkPath({ property, inverse }: LinkClause, dialect: Dialect): PropertyPath {
  if (!dialect.needsPathStart || property.kind !== 'repeat' || property.times !== '+') return property;
  const paths = [property.path, upward(property.path)];
  return { kind: 'sequence', paths: inverse ? paths.reverse() : paths };
}

export function upward(under: PropertyPath): PropertyPath {
  return { kind: 'repeat', path: under, times: '*' };
}

/** Whether being equal to this value is the same as being this term, so that a pattern can hold it. */
export function isExact(value: Value, dialect: Dialect): boolean {
  if (value.kind === 'iri') return true;
  return valueType(value) === 'text' && !(dialect.twoStrings && value.datatype === XSD.string);
}

/** The test for a clause that looks at its subject alone. */
export function conditionTest(
  context: Context,
  clause: ClassClause | IsClause | CompareClause | ContainsClause,
  column: ColumnId,
  subject: Slot,
): Operand {
  switch (clause.kind) {
    case 'class':
      return anyOf(clause.classes.map((name) => exists([triple(subject, classPath(clause), name)])));
    case 'is': {
      const { values, under, raw } = clause;
      if (raw) return anyOf(values.map((value) => call('sameterm', subject, value)));
      const below = under ? values.map((value) => exists([triple(subject, upward(under), value)])) : [];
      return anyOf([among(subject, values, context.dialect), ...below]);
    }
    case 'compare': {
      if (clause.raw) return call(clause.operator, subject, clause.value);
      const stored = { value: subject, form: formOf(context, column) };
      return compared(clause.operator, stored, constant(clause.value), valueType(clause.value), context);
    }
    case 'contains': {
      const sought = clause.text.toLowerCase();
      const holds = (text: Operand, isName: boolean): Operand =>
        isName
          ? call('contains', call('lcase', call('replace', text, '_', '')), sought.replace(/[ _]/g, ''))
          : call('contains', call('lcase', text), sought);
      return formOf(context, column)
        ? holds(call('str', subject), false)
        : hasText(subject, context.name(column), context.labelling, holds);
    }
  }
}

function among(subject: Slot, values: readonly Value[], dialect: Dialect): Operand {
  const things = values.filter((value) => value.kind === 'iri');
  const isLiteral = (value: Literal): Operand =>
    dialect.twoStrings && value.datatype === XSD.string
      ? allOf([call('=', call('str', subject), value), call('=', call('datatype', subject), iri(XSD.string))])
      : call('=', subject, value);
  const [only] = things;
  const isThing = only && things.length === 1 ? call('=', subject, only) : call('in', subject, ...things);
  return anyOf([...(only ? [isThing] : []), ...values.filter((value) => value.kind === 'literal').map(isLiteral)]);
}

/** True wherever the test is not, even where it cannot be computed. */
export function negated(test: Operand): Operand {
  if (test.kind === 'exists') return { ...test, negated: !test.negated };
  return call('!', neverFails(test) ? test : call('coalesce', test, FALSE));
}

function neverFails(test: Operand): boolean {
  if (test.kind !== 'call') return test.kind === 'exists';
  if (['&&', '||', '!'].includes(test.operator)) return test.args.every(neverFails);
  return test.operator === 'bound' || (test.operator === 'coalesce' && test.args.at(-1) === FALSE);
}
