import { AGGREGATE_NAMES, AGGREGATES, type AggregateName } from '../query/aggregates.ts';
import { focusedPlace } from '../query/edit.ts';
import { FUNCTION_NAMES } from '../query/functions.ts';
import type { Condition, Step } from '../query/step.ts';
import type { ColumnId, Comparison } from '../query/tree.ts';
import { type ValueType, valueType } from '../rdf/datatypes.ts';
import { InputError } from '../rdf/errors.ts';
import type { Literal } from '../rdf/term.ts';
import { stepFor } from './data-offers.ts';
import { columnNamed, lookUp, notOnOffer } from './lookup.ts';
import { alternativesIn, spelledTerm } from './naming.ts';
import { overlap, type Situation } from './situation.ts';
import { byNarrowness, readValue, TYPE_WORDS } from './values.ts';

/** Reads what follows a step's first words. */
type Reader = (rest: string, situation: Situation, signal?: AbortSignal) => Step | Promise<Step>;

const WORDS: Readonly<Record<string, Step>> = {
  optional: { kind: 'optional' },
  not: { kind: 'not' },
  or: { kind: 'or' },
  and: { kind: 'and' },
  repeat: { kind: 'repeat' },
  also: { kind: 'also' },
  'has *': { kind: 'relate' },
  'of *': { kind: 'relate', inverse: true },
  as: { kind: 'name', name: '' },
  highest: { kind: 'sort', order: 'highest' },
  lowest: { kind: 'sort', order: 'lowest' },
  'now highest': { kind: 'sort', order: 'highest', lead: true },
  'now lowest': { kind: 'sort', order: 'lowest', lead: true },
  unsorted: { kind: 'sort' },
  all: { kind: 'first' },
  view: { kind: 'view', columns: [] },
  hide: { kind: 'hide' },
  show: { kind: 'show' },
  ask: { kind: 'ask' },
  delete: { kind: 'delete' },
  up: { kind: 'move', direction: 'up' },
  down: { kind: 'move', direction: 'down' },
  left: { kind: 'move', direction: 'left' },
  right: { kind: 'move', direction: 'right' },
};

const CONDITIONS: Readonly<Record<string, (...args: Parameters<Reader>) => Condition | Promise<Condition>>> = {
  a: (...args) => choice('classes', ...args),
  an: (...args) => choice('classes', ...args),
  is: (...args) => choice('values', ...args),
  same: (rest, situation) => ({ kind: 'same', column: columnNamed(situation, rest) }),
  contains: (rest) => ({ kind: 'contains', text: (rest.startsWith('"') && spelledTerm(rest)?.value) || rest }),
  ...Object.fromEntries(
    (['>', '>=', '<', '<='] satisfies Comparison[]).map((operator) => [
      operator,
      (rest: string, situation: Situation): Condition => ({ kind: 'compare', operator, value: bound(rest, situation) }),
    ]),
  ),
};

const READERS: Readonly<Record<string, Reader>> = {
  ...Object.fromEntries(
    Object.entries(CONDITIONS).flatMap(([word, read]): [string, Reader][] => [
      [word, async (...args) => ({ kind: 'keep', condition: await read(...args) })],
      [`not ${word}`, async (...args) => ({ kind: 'keep', condition: await read(...args), negated: true })],
    ]),
  ),
  between: (rest, situation) => {
    const [low, high] = rest.split(/\s+and\s+/);
    if (!low || !high) throw new InputError('Write a range as “between 10 and 20”.');
    return { kind: 'between', low: bound(low, situation), high: bound(high, situation) };
  },
  has: linkReader('has'),
  of: linkReader('of'),
  'and has': linkReader('has', true),
  'and of': linkReader('of', true),
  as: (name) => ({ kind: 'name', name }),
  at: (rest, situation) => ({ kind: 'at', column: columnNamed(situation, rest) }),
  per: (rest, situation) => ({ kind: 'per', column: columnNamed(situation, rest) }),
  each: (rest, situation) => ({ kind: 'each', column: columnNamed(situation, rest) }),
  use: (rest, situation) => ({
    kind: 'use',
    column: fitting(situation, columnNamed(situation, rest), situation.expected),
  }),
  apply: (rest, situation) => {
    const offered = FUNCTION_NAMES.filter((name) => situation.fits(name));
    const name = offered.find((other) => other === rest.toLowerCase());
    if (!name) throw notOnOffer('function', rest, offered);
    return { kind: 'apply', function: name };
  },
  value: async (rest, situation, signal) => {
    const { expected, knowledge, zipper } = situation;
    const [first] = zipper.context?.parent.node.kind === 'apply' ? zipper.context.parent.node.args : [];
    if (expected.join() === 'thing' && first?.kind === 'use') {
      const facets = situation.facetsOf(first.column);
      return {
        kind: 'value',
        value: spelledTerm(rest) ?? (await lookUp(knowledge, facets, 'values', rest, { signal })),
      };
    }
    const value = readValue(rest, byNarrowness(expected));
    if (!value || !expected.includes(valueType(value))) throw notA(rest, expected);
    return { kind: 'value', value };
  },
  for: async (rest, situation, signal) => {
    const [subject, { name }] = [...situation.names].find(([, own]) => /^ (has|of) /i.test(after(own.name, rest))) ?? [
      undefined,
      {},
    ];
    if (subject === undefined || name === undefined) throw new InputError('Write this as “for NAME has PROPERTY”.');
    const [, word = '', property = ''] = /^ (\S+) +(.*)/s.exec(after(name, rest)) ?? [];
    const facet = word.toLowerCase() === 'has' ? 'has' : 'of';
    return stepFor(
      situation,
      facet,
      await lookUp(situation.knowledge, situation.facetsOf(subject), facet, property, { signal }),
      { subject },
    );
  },
  top: (rest) => ({ kind: 'top', count: whole(rest, 1) }),
  first: (rest) => ({ kind: 'first', count: whole(rest, 1) }),
  limit: (rest) => ({ kind: 'slice', limit: whole(rest, 1) }),
  offset: (rest) => ({ kind: 'slice', offset: whole(rest, 0) }),
  'view by': (rest, situation) => ({
    kind: 'view',
    columns: alternativesIn(rest).map((name) => columnNamed(situation, name)),
  }),
};

const SUMMARY = new RegExp(`^(also\\s+)?(${AGGREGATE_NAMES.join('|')})(?:\\s+(.+))?$`, 'is');
/** The longest first, so that `>=` is not read as `>`. */
const LEADS = Object.keys(READERS).sort((a, b) => b.length - a.length);

/** The step that a line of text stands for. Where there is none, an `InputError` says why, and lists the nearest. */
export async function resolveLine(situation: Situation, written: string, signal?: AbortSignal): Promise<Step> {
  const line = written.trim();
  const lower = line.toLowerCase();
  const word = Object.hasOwn(WORDS, lower) ? WORDS[lower] : undefined;
  if (word) return word;
  const [, apart, aggregate, name] = SUMMARY.exec(line) ?? [];
  if (aggregate) return summary(situation, aggregate.toLowerCase() as AggregateName, name, Boolean(apart));
  const lead = leadOf(line);
  const rest = line.slice(lead?.length).trim();
  const read = lead === undefined ? undefined : READERS[lead];
  if (!read)
    throw notOnOffer('step', line, [...Object.keys(WORDS), ...AGGREGATE_NAMES, ...LEADS.map((start) => `${start} …`)]);
  if (!rest) throw new InputError(`The step “${lead}” needs something after it.`);
  return read(rest, situation, signal);
}

/** The first words of a line, if they begin a step that takes more. */
function leadOf(line: string): string | undefined {
  const lower = line.trimStart().toLowerCase();
  return LEADS.find(
    (lead) => lower.startsWith(lead) && (/[<>=]$/.test(lead) || /^(\s|$)/.test(lower.slice(lead.length))),
  );
}

/** `A | B`, perhaps with `or under` after it. */
async function choice(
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

function linkReader(facet: 'has' | 'of', beside?: true): Reader {
  return async (rest, situation, signal) => {
    const facets = beside ? situation.besideFacets() : situation.facets();
    if (!facets) throw new InputError('Nothing has the focused thing, so no clause can go beside it.');
    return stepFor(situation, facet, await lookUp(situation.knowledge, facets, facet, rest, { signal }), { beside });
  };
}

/** What follows a name at the start of some text; nothing, if it starts otherwise. */
function after(name: string, text: string): string {
  return text.toLowerCase().startsWith(name.toLowerCase()) ? text.slice(name.length) : '';
}

function summary(situation: Situation, aggregate: AggregateName, name: string | undefined, apart: boolean): Step {
  const column = name === undefined ? undefined : columnNamed(situation, name);
  fitting(situation, column ?? focusedPlace(situation.draft).column.id, AGGREGATES[aggregate].takes);
  return { kind: 'summarize', aggregate, column, apart: apart || undefined };
}

function fitting(situation: Situation, column: ColumnId, wanted: readonly ValueType[] | undefined): ColumnId {
  if (overlap(situation.typesOf(column), wanted)) return column;
  throw new InputError(
    `This needs ${typeWords(wanted ?? [])}, which the column “${situation.nameOf(column)}” does not hold.`,
  );
}

/** A value to compare the focused column with, read as that column's type. */
function bound(text: string, situation: Situation): Literal {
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

function whole(text: string, least: number): number {
  const count = /^[\d,]+$/.test(text) ? Number(text.replaceAll(',', '')) : Number.NaN;
  if (!Number.isSafeInteger(count) || count < least)
    throw new InputError(`“${text}” is not a whole number from ${least} up.`);
  return count;
}

/** Whether text has the form of a step, whether or not that step is on offer. */
export function isStepLine(text: string): boolean {
  return Object.hasOwn(WORDS, text.trim().toLowerCase()) || SUMMARY.test(text.trim()) || leadOf(text) !== undefined;
}
