import type { Condition, Step } from '../../query/step.ts';
import type { ColumnId, PropertyPath } from '../../query/tree.ts';
import { readDate, readNumber } from '../../rdf/datatypes.ts';
import { type Literal, termKey, type Value } from '../../rdf/term.ts';
import { spelling } from './naming.ts';

/** How a line names things. */
export interface Namer {
  column(id: ColumnId): string;
  term(value: Value): string;
}

/** The line of text that `resolve` reads as this step. */
export function lineOf(step: Step, namer: Namer): string {
  switch (step.kind) {
    case 'keep':
      return `${step.negated ? 'not ' : ''}${conditionLine(step.condition, namer)}`;
    case 'between':
      return `between ${literalText(step.low)} and ${literalText(step.high)}`;
    case 'link':
      return `${step.subject === undefined ? (step.beside ? 'and ' : '') : `for ${namer.column(step.subject)} `}${step.inverse ? 'of' : 'has'} ${propertyName(step.property, namer)}`;
    case 'relate':
      return step.inverse ? 'of *' : 'has *';
    case 'name':
      return `as ${step.name}`.trim();
    case 'at':
    case 'use':
    case 'per':
    case 'each':
      return `${step.kind} ${namer.column(step.column)}`;
    case 'apply':
      return `apply ${step.function}`;
    case 'value':
      return `value ${step.value.kind === 'iri' ? spelling(step.value) : literalText(step.value)}`;
    case 'summarize':
      return [step.apart && 'also', step.aggregate, step.column !== undefined && namer.column(step.column)]
        .filter(Boolean)
        .join(' ');
    case 'sort':
      return step.order ? `${step.lead ? 'now ' : ''}${step.order}` : 'unsorted';
    case 'first':
      return step.count === undefined ? 'all' : `first ${step.count}`;
    case 'top':
      return `top ${step.count}`;
    case 'slice':
      return step.limit === undefined ? `offset ${step.offset}` : `limit ${step.limit}`;
    case 'view':
      return step.columns.length ? `view by ${step.columns.map(namer.column).join(' | ')}` : 'view';
    case 'move':
      return step.direction;
    case 'focus':
      return `focus ${step.path.join('.')}`.trim();
    default:
      return step.kind;
  }
}

function conditionLine(condition: Condition, namer: Namer): string {
  const anyOf = (values: readonly Value[], under: unknown): string =>
    values.map(namer.term).join(' | ') + (under ? ' or under' : '');
  switch (condition.kind) {
    case 'class':
      return `a ${anyOf(condition.classes, condition.under)}`;
    case 'is':
      return `is ${anyOf(condition.values, condition.under)}`;
    case 'same':
      return `same ${namer.column(condition.column)}`;
    case 'compare':
      return `${condition.operator} ${literalText(condition.value)}`;
    case 'contains':
      return `contains ${/^["\s]|\s$/.test(condition.text) ? JSON.stringify(condition.text) : condition.text}`;
  }
}

function propertyName(property: PropertyPath, namer: Namer): string {
  if (property.kind !== 'iri') throw new Error('No step adds a property path.');
  return namer.term(property);
}

/** Bare where that reads back the same. */
function literalText(value: Literal): string {
  const isBare = [readNumber(value.value), readDate(value.value)].some((read) => termKey(read) === termKey(value));
  return isBare ? value.value : spelling(value);
}
