import { BLANK, type Everyday } from '../../language/grammar.ts';
import { applyStep } from '../../query/apply.ts';
import { isEmpty, isFilter, isInTable, placeOf } from '../../query/columns.ts';
import type { Step } from '../../query/step.ts';
import { InputError } from '../../rdf/errors.ts';
import { XSD } from '../../rdf/namespaces.ts';
import { literal } from '../../rdf/term.ts';
import { isStepLine, resolveLine } from '../lines/resolve.ts';
import type { Section, Suggestion } from '../suggestion.ts';
import type { Offer } from './offers.ts';
import type { Situation } from './situation.ts';

const RANGE = /^(\S+?)\s*(?:\.\.|–|\s-\s|\sto\s)\s*(\S+)$|^(\d[\d,.]*)-(\d[\d,.]{2,})$/;

/** The steps that typed text spells: itself as a step line, else the filters or the constant that it can be. */
export async function typedOffers(situation: Situation, text: string, signal?: AbortSignal): Promise<Offer[]> {
  const { everyday } = situation.grammar;
  const typed = inFigures(text, everyday);
  const [, low, high, lower, higher] = RANGE.exec(typed) ?? [];
  const hasOrder = situation.types.some((type) => type === 'number' || type === 'date');
  const filters = situation.isInExpression
    ? [`value ${typed}`]
    : hasOrder
      ? [`between ${low ?? lower} and ${high ?? higher}`, `>= ${typed}`, `<= ${typed}`, `> ${typed}`, `< ${typed}`]
      : [];
  const canSearch = !isStepLine(text) && !situation.isInExpression && !hasOrder && !isEmpty(situation.draft.query);
  const lines: readonly (readonly [Section, string])[] = [
    ...[...(isStepLine(text) ? [text, typed] : []), ...rephrased(typed, everyday)].map(
      (line) => ['typed', line] as const,
    ),
    ...filters.map((line) => [situation.isInExpression ? 'values' : 'typed', line] as const),
    ...(canSearch ? [['filters', `contains ${text}`] as const] : []),
  ];
  const offers = await Promise.all(
    lines.map(async ([section, line]): Promise<Offer[]> => {
      const step = await stepIfAny(situation, line, signal);
      return step ? [{ section, step }] : [];
    }),
  );
  return offers.flat();
}

/** "1.5 million" as 1500000. */
function inFigures(text: string, { magnitudes }: Everyday): string {
  return text.replace(/(\d+(?:\.\d+)?) ?(\p{L}+)/gu, (all, figure: string, word: string) => {
    const magnitude = Object.hasOwn(magnitudes, word.toLowerCase()) && magnitudes[word.toLowerCase()];
    return magnitude ? String(Number((Number(figure) * magnitude).toPrecision(15))) : all;
  });
}

/** "Over 600" as the line `> 600`. */
function rephrased(text: string, { steps }: Everyday): string[] {
  return Object.entries(steps).flatMap(([lead, ways]) =>
    ways.filter((way) => text.toLowerCase().startsWith(`${way} `)).map((way) => lead + text.slice(way.length)),
  );
}

/** Half-typed text is seldom a step, which is no error until the user asks for it. */
async function stepIfAny(situation: Situation, line: string, signal?: AbortSignal): Promise<Step | undefined> {
  try {
    const step = await resolveLine(situation, line, signal);
    applyStep(situation.draft, step);
    return step;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The steps that need something typed, each with a blank in its words. */
export function promptsIn(situation: Situation): Suggestion[] {
  const { draft, column, grammar, lexicon, names, types } = situation;
  const prompt = (section: Section, line: string, step: Step): Suggestion => ({
    section,
    line,
    text: grammar.offer(step, lexicon, names, column?.id),
  });
  if (situation.isInExpression) return [prompt('values', 'value ', { kind: 'value', value: literal(BLANK) })];
  if (!column || isEmpty(draft.query)) return [];
  const datatype = types[0] === 'number' ? XSD.integer : types[0] === 'date' ? XSD.date : undefined;
  const value = literal(BLANK, datatype);
  const comparisons = (['>', '>=', '<', '<='] as const).map((operator) =>
    prompt('filters', `${operator} `, { kind: 'keep', condition: { kind: 'compare', operator, value } }),
  );
  const filters =
    column.kind === 'formula' && isFilter(column)
      ? []
      : datatype
        ? [...comparisons, prompt('filters', 'between ', { kind: 'between', low: value, high: value })]
        : [prompt('filters', 'contains ', { kind: 'keep', condition: { kind: 'contains', text: BLANK } })];
  // The first few of a number are seldom what is meant: those are the few things that have the highest.
  const kind = datatype ? 'top' : 'first';
  const first = prompt('arrange', `${kind} `, { kind, count: 0 });
  return [
    ...filters,
    ...(isInTable(placeOf(draft.query, column.id)) ? [{ ...first, text: first.text.replace('0', BLANK) }] : []),
    prompt('arrange', 'as ', { kind: 'name', name: BLANK }),
  ];
}
