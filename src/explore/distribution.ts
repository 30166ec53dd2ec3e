import type { Step } from '../query/step.ts';
import { dateParts, numberOf, readDate, readNumber } from '../rdf/datatypes.ts';
import type { Literal, Value } from '../rdf/term.ts';
import type { Situation } from './suggestions/situation.ts';

export interface Bin {
  /** Its round edges. A number on the upper edge is counted in the next bin; a year or month is in this one. */
  readonly low: Literal;
  readonly high: Literal;
  /** The subjects that have each of its values, added up. */
  readonly count: number;
}

/** How the focused numbers or dates are spread. */
export interface Distribution {
  readonly bins: readonly Bin[];
  /** Each bin is wider than the last by a factor, because most values are far below the greatest. */
  readonly logarithmic: boolean;
  /** It counts only some of the values. */
  readonly partial: boolean;
}

const BINS = 20;
const MOST_VALUES = 10_000;

/** Nothing where the focus is not on numbers or dates, or they are all alike. */
export async function distributionIn(situation: Situation, signal?: AbortSignal): Promise<Distribution | undefined> {
  const [type] = situation.types;
  if (!situation.column || situation.isInExpression || (type !== 'number' && type !== 'date')) return undefined;
  const { items, partial } = await situation.facets().list('values', { signal, limit: MOST_VALUES });
  const points = items
    .map(({ value, subjects = 1 }) => ({ at: type === 'date' ? monthOf(value) : amountOf(value), weight: subjects }))
    .filter(({ at }) => Number.isFinite(at))
    .sort((a, b) => a.at - b.at);
  const [least = 0, median = 0, most = 0] = [points[0], points[points.length >> 1], points.at(-1)].map(
    (point) => point?.at,
  );
  if (least === most) return undefined;

  const logarithmic = type === 'number' && least >= 0 && median > 0 && most > 30 * median;
  const isWhole = points.every(({ at }) => Number.isInteger(at));
  const unit = type === 'date' && most - least >= 36 ? 12 : 1;
  const smallest = points.find(({ at }) => at > 0)?.at ?? 1;
  const edges = logarithmic
    ? [...(least === 0 ? [0] : []), ...growingEdges(smallest, most)]
    : evenEdges(least / unit, most / unit, isWhole).map((edge) => edge * unit);
  const bins = edges.slice(1).flatMap((end, index): Bin[] => {
    const start = edges[index] ?? end;
    const count = points.reduce((total, { at, weight }) => total + (at >= start && at < end ? weight : 0), 0);
    const [low, high] =
      type === 'date'
        ? [dateAt(start, unit), dateAt(end - 1, unit)]
        : [start, end].map((edge) => readNumber(String(edge)));
    return low && high ? [{ low, high, count }] : [];
  });
  return { bins, logarithmic, partial };
}

/** The step that keeps the values from one bin to another. */
export function rangeStep(first: Bin, last: Bin): Step {
  return { kind: 'between', low: first.low, high: last.high };
}

function amountOf(value: Value): number {
  return numberOf(value) ?? numberOf(readNumber(value.value)) ?? Number.NaN;
}

function monthOf({ value }: Value): number {
  const { year = Number.NaN, month = 1 } = dateParts(value) ?? {};
  return year * 12 + month - 1;
}

function dateAt(months: number, unit: number): Literal | undefined {
  const year = Math.floor(months / 12);
  return readDate(unit === 12 ? String(year) : `${year}-${String(months - year * 12 + 1).padStart(2, '0')}`);
}

function evenEdges(least: number, most: number, isWhole: boolean): number[] {
  const wanted = (most - least) / BINS;
  const width = Math.max(isWhole ? 1 : 0, roundNumbers(wanted, wanted * 10).find((size) => size >= wanted) ?? wanted);
  const first = Math.floor(tidy(least / width));
  return Array.from({ length: Math.floor(tidy(most / width)) - first + 2 }, (_, index) =>
    tidy((first + index) * width),
  );
}

function growingEdges(least: number, most: number): number[] {
  const all = roundNumbers(least, most * 10);
  const edges = all.length > 1.5 * BINS ? all.filter((_, index) => index % 3 === 0) : all;
  return edges.slice(
    edges.findLastIndex((edge) => edge <= least),
    edges.findIndex((edge) => edge > most) + 1,
  );
}

/** 1, 2, 5, 10, 20 and so on, over the powers of ten from one number to another. */
function roundNumbers(least: number, most: number): number[] {
  const [first, last] = [Math.floor(Math.log10(least)), Math.floor(Math.log10(most))];
  return Array.from({ length: last - first + 1 }, (_, index) =>
    [1, 2, 5].map((digit) => tidy(digit * 10 ** (first + index))),
  ).flat();
}

function tidy(number: number): number {
  return Number(number.toPrecision(12));
}
