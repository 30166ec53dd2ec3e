import { AGGREGATES, type AggregateName } from '../../query/aggregates.ts';
import { focusedPlace } from '../../query/edit.ts';
import type { Condition, Step } from '../../query/step.ts';
import type { ColumnId } from '../../query/tree.ts';
import { type ValueType, valueType } from '../../rdf/datatypes.ts';
import { InputError } from '../../rdf/errors.ts';
import type { Literal } from '../../rdf/term.ts';
import { stepFor } from '../suggestions/data-offers.ts';
import { overlap, type Situation } from '../suggestions/situation.ts';
import { columnNamed, lookUp } from './lookup.ts';
import { alternativesIn, spelledTerm } from './naming.ts';
import { byNarrowness, readValue, TYPE_WORDS } from './values.ts';

/** Reads what follows a step's first words. */
export type Reader = (rest: string, situation: Situation, signal?: AbortSignal) => Step | Promise<Step>;

/** `A | B`, perhaps with `or under` after it. */
export async function choice(
  facet: 'classes' | 'values',
  rest: string,
  situation: Situation,
  signal?: AbortSignal,
): Promise<Condition> {
  const { knowledge } = situation;
  const names = rest.replace(/\s+or under$/i, '');
  const under = names === rest ? undefined : knowledge.vocabulary.wider[facet];
  if (names !== rest && !under) throw new InputError(`The data sets no ${facet} under others.`);
  const facets = situation.facets();
  const values = await Promise.all(
    alternativesIn(names).map((name) => lookUp(knowledge, facets, facet, name, { signal, under: under && true })),
  );
  if (values.length === 0) throw new InputError(`Name one of the ${facet} at least.`);
  if (facet === 'values') return { kind: 'is', values, under };
  return {
    kind: 'class',
    classes: values.filter((value) => value.kind === 'iri'),
    via: knowledge.vocabulary.classVia,
    under,
  };
}

export function linkReader(facet: 'has' | 'of', beside?: true): Reader {
  return async (rest, situation, signal) => {
    const facets = beside ? situation.besideFacets() : situation.facets();
    if (!facets) throw new InputError('Nothing has the focused thing, so no clause can go beside it.');
    return stepFor(situation, facet, await lookUp(situation.knowledge, facets, facet, rest, { signal }), { beside });
  };
}

/** `NAME has PROPERTY`, where the name may have spaces. */
export async function linkFor(rest: string, situation: Situation, signal?: AbortSignal): Promise<Step> {
  for (const [subject, { name }] of situation.names) {
    const [, word, property] = /^ (has|of) +(.+)/is.exec(after(name, rest)) ?? [];
    if (!word || !property) continue;
    const facet = word.toLowerCase() === 'has' ? 'has' : 'of';
    const found = await lookUp(situation.knowledge, situation.facetsOf(subject), facet, property, { signal });
    return stepFor(situation, facet, found, { subject });
  }
  throw new InputError('Write this as “for NAME has PROPERTY”.');
}

/** What fills a hole. A thing is named among the values of the column that it is compared with. */
export async function constant(rest: string, situation: Situation, signal?: AbortSignal): Promise<Step> {
  const { expected, knowledge, zipper } = situation;
  const [first] = zipper.context?.parent.node.kind === 'apply' ? zipper.context.parent.node.args : [];
  if (expected.join() === 'thing' && first?.kind === 'use') {
    const thing =
      spelledTerm(rest) ?? (await lookUp(knowledge, situation.facetsOf(first.column), 'values', rest, { signal }));
    return { kind: 'value', value: thing };
  }
  const value = readValue(rest, byNarrowness(expected));
  if (!value || !expected.includes(valueType(value))) throw notA(rest, expected);
  return { kind: 'value', value };
}

/** What follows a name at the start of some text; nothing, if it starts otherwise. */
function after(name: string, text: string): string {
  return text.toLowerCase().startsWith(name.toLowerCase()) ? text.slice(name.length) : '';
}

export function summary(
  situation: Situation,
  aggregate: AggregateName,
  name: string | undefined,
  apart: boolean,
): Step {
  const column = name === undefined ? undefined : columnNamed(situation, name);
  fitting(situation, column ?? focusedPlace(situation.draft).column.id, AGGREGATES[aggregate].takes);
  return { kind: 'summarize', aggregate, column, apart: apart || undefined };
}

export function fitting(situation: Situation, column: ColumnId, wanted: readonly ValueType[] | undefined): ColumnId {
  if (overlap(situation.typesOf(column), wanted)) return column;
  throw new InputError(
    `This needs ${typeWords(wanted ?? [])}, which the column “${situation.nameOf(column)}” does not hold.`,
  );
}

/** A value to compare the focused column with, read as that column's type. */
export function bound(text: string, situation: Situation): Literal {
  const { types } = situation;
  const ordered = types.filter((type) => type !== 'thing' && type !== 'boolean');
  if (types.length > 0 && ordered.length === 0) {
    throw new InputError('Only numbers, dates and text can be compared. Move to one of those, or use “contains”.');
  }
  // Among numbers that are stored as text, a slip must not turn into a comparison of letters.
  const tried = ordered[0] === 'text' ? byNarrowness(ordered) : ordered.filter((type) => type !== 'text');
  const value = readValue(text, tried);
  if (value?.kind !== 'literal') throw notA(text, tried);
  return value;
}

function notA(text: string, types: readonly ValueType[]): InputError {
  return new InputError(`“${text}” is not ${typeWords(types)}.`);
}

function typeWords(types: readonly ValueType[]): string {
  return types.map((type) => TYPE_WORDS[type]).join(' or ') || 'a plain value';
}

export function whole(text: string, least: number): number {
  const count = /^[\d,]+$/.test(text) ? Number(text.replaceAll(',', '')) : Number.NaN;
  if (!Number.isSafeInteger(count) || count < least)
    throw new InputError(`“${text}” is not a whole number from ${least} up.`);
  return count;
}
