import { dateParts, instantOf, numberOf } from '../../rdf/datatypes.ts';
import type { Solution, Term } from '../../rdf/term.ts';
import type { Chart } from './charts.ts';
import type { Field } from './fields.ts';

/** One mark of a chart. A time is in milliseconds since 1970. */
export interface Point {
  readonly value: number;
  readonly across: number;
  readonly label: string;
  /** The same for the points of one line. */
  readonly series: string;
  readonly row: Solution;
}

/** Where a value lies on its column's scale, if it lies on it. */
export function measure(term: Term | undefined, { scale }: Field): number | undefined {
  const number = numberOf(term);
  if (scale !== 'time') return Number.isFinite(number) ? number : undefined;
  const parts = term?.kind === 'literal' ? dateParts(term.value) : undefined;
  const instant = parts && instantOf(parts);
  return Number.isFinite(instant) ? instant : undefined;
}

/** The rows whose values can be drawn. */
export function pointsOf(chart: Chart, rows: readonly Solution[], label: (row: Solution) => string): Point[] {
  return rows.flatMap((row) => {
    const value = measure(row[chart.value.name], chart.value);
    const across = chart.across ? measure(row[chart.across.name], chart.across) : 0;
    if (value === undefined || across === undefined) return [];
    const series = JSON.stringify(chart.labels.map(({ name }) => row[name]?.value));
    return [{ value, across, label: label(row), series, row }];
  });
}

const MOST_BARS = 50;
const MOST_LINES = 8;

/** As many bars or lines as can be read. */
export interface Selection {
  readonly points: readonly Point[];
  /** Where some are left out: which are kept, and of how many. */
  readonly part?: { readonly kept: 'highest' | 'lowest' | 'first'; readonly count: number; readonly of: number };
}

/** Bars go by size, unless the sentence sorts what they are named by, or that is a number or a time. */
export function selectionOf({ kind, value, labels }: Chart, points: readonly Point[]): Selection {
  if (kind === 'lines') {
    const series = [...new Set(points.map((point) => point.series))];
    const kept = series.slice(0, MOST_LINES);
    return {
      points: points.filter((point) => kept.includes(point.series)).sort((a, b) => a.across - b.across),
      part: series.length > kept.length ? { kept: 'first', count: kept.length, of: series.length } : undefined,
    };
  }
  if (kind !== 'bars') return { points };
  const isOrdered = labels.some(({ sort, scale }) => sort !== undefined || scale !== 'category');
  const kept = value.sort ?? (isOrdered ? 'first' : 'highest');
  const sign = { highest: -1, lowest: 1, first: 0 }[kept];
  return {
    points: points.toSorted((a, b) => sign * (a.value - b.value)).slice(0, MOST_BARS),
    part: points.length > MOST_BARS ? { kept, count: MOST_BARS, of: points.length } : undefined,
  };
}

/** A plain scale would crowd most values into this share of its length. */
const CROWDED = 1 / 50;

/** The powers of ten that span values of very different sizes. For other values, nothing. */
export function decadesOf(values: readonly number[]): number[] | undefined {
  const sorted = values.toSorted((a, b) => a - b);
  const [least = 0, median = 0, most = 0] = [0, sorted.length >> 1, -1].map((index) => sorted.at(index));
  if (least < 0 || median <= 0 || median > most * CROWDED) return undefined;
  const low = Math.floor(Math.log10(sorted.find((value) => value > 0) ?? most));
  const high = Math.floor(Math.log10(most)) + 1;
  const powers = Array.from({ length: high - low + 1 }, (_, index) => Number(`1e${low + index}`));
  return least === 0 ? [0, ...powers] : powers;
}
