import { AGGREGATE_NAMES, type AggregateName } from '../../query/aggregates.ts';
import { FUNCTION_NAMES } from '../../query/functions.ts';
import type { Condition, Step } from '../../query/step.ts';
import type { Comparison } from '../../query/tree.ts';
import { InputError } from '../../rdf/errors.ts';
import type { Situation } from '../suggestions/situation.ts';
import { columnNamed, notOnOffer } from './lookup.ts';
import { alternativesIn, spelledTerm } from './naming.ts';
import { bound, choice, constant, fitting, linkFor, linkReader, type Reader, summary, whole } from './readers.ts';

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
  value: constant,
  for: linkFor,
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

/** Whether text has the form of a step, whether or not that step is on offer. */
export function isStepLine(text: string): boolean {
  return Object.hasOwn(WORDS, text.trim().toLowerCase()) || SUMMARY.test(text.trim()) || leadOf(text) !== undefined;
}
