import * as Plot from '@observablehq/plot';
import { termKey } from '../../rdf/term.ts';
import type { Chart, ChartKind } from './charts.ts';
import type { Field } from './fields.ts';
import { decadesOf, type Point } from './points.ts';
import type { PictureWords } from './words.ts';

export interface Drawing {
  readonly chart: Chart;
  readonly points: readonly Point[];
  readonly width: number;
  readonly height: number;
  readonly words: PictureWords;
  /** A value of a point, as the table shows it. */
  text(point: Point, field: Field): string;
}

const INK = 'var(--series-0)';
const BAR = 24;
/** About how wide a letter is. */
const LETTER = 7;
/** It takes no part in a saved picture. */
const TIP = {
  className: 'unsaved',
  fill: 'var(--raised)',
  stroke: 'var(--line-strong)',
  fontSize: 12,
  lineHeight: 1.3,
};

const KINDS: Readonly<Record<ChartKind, (drawing: Drawing) => Plot.PlotOptions>> = { bars, lines, scatter, histogram };

export function plot(drawing: Drawing): SVGSVGElement {
  const { chart, width, height } = drawing;
  const frame = { width, height, marginTop: 30, marginLeft: 56, marginBottom: 42, marginRight: 28 };
  const svg = Plot.plot({
    ...frame,
    style: { fontFamily: 'inherit', fontSize: '12px', overflow: 'visible' },
    ...KINDS[chart.kind](drawing),
  });
  if (!(svg instanceof SVGSVGElement)) throw new Error('A chart must be one SVG.');
  // Plot names its groups in English, and with no role to bear the name.
  for (const group of svg.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  return svg;
}

function bars({ chart, points, width, text }: Drawing): Plot.PlotOptions {
  const figure = (point: Point): string => text(point, chart.value);
  const room = (texts: readonly string[]): number => 14 + LETTER * Math.max(0, ...texts.map(({ length }) => length));
  const marginLeft = Math.min(width * 0.4, room(points.map(({ label }) => label)));
  // Bars go by position, since two may have one name, and must not be stacked.
  const y = (_: Point, index: number): number => index;
  return {
    height: points.length * (points.length > 12 ? BAR : 1.5 * BAR) + 16,
    marginTop: 8,
    marginBottom: 8,
    marginLeft,
    marginRight: room(points.map(figure)),
    x: { axis: null, zero: true },
    y: { type: 'band', padding: 0.25 },
    marks: [
      Plot.axisY({
        label: null,
        tickSize: 0,
        tickPadding: 8,
        text: (index: number) => points[index]?.label,
        lineWidth: (marginLeft - 8) / 12,
        textOverflow: 'ellipsis',
      }),
      Plot.barX(points, { y, x1: 0, x2: 'value', fill: INK, rx: 2, title: 'label' }),
      Plot.ruleX([0], { stroke: 'var(--line-field)' }),
      Plot.text(points, { y, x: ({ value }: Point) => Math.max(0, value), text: figure, textAnchor: 'start', dx: 6 }),
    ],
  };
}

function lines(drawing: Drawing): Plot.PlotOptions {
  const { chart, points, width, words } = drawing;
  const named = points.toSorted((a, b) => a.label.localeCompare(b.label));
  const labels = new Map(named.map(({ series, label }) => [series, label]));
  const colour = (series: string): string => `var(--series-${[...labels.keys()].indexOf(series)})`;
  const stroke = ({ series }: Point): string => colour(series);
  const marginRight = chart.labels.length ? Math.min(170, 40 + width * 0.2) : 28;
  const legend = (chart.labels.length ? [...labels] : []).flatMap(([series, label], index) => {
    const place = { frameAnchor: 'right', dx: 16, dy: 20 * (index - labels.size / 2) } as const;
    const words = { textAnchor: 'start', lineWidth: (marginRight - 30) / 12, textOverflow: 'ellipsis' } as const;
    return [
      Plot.dot([0], { ...place, fill: colour(series), r: 4 }),
      Plot.text([label], { ...place, ...words, dx: 26 }),
    ];
  });
  // Two values at one time make no line.
  const isLine = new Set(points.map(({ series, across }) => series + across)).size === points.length;
  const at = { x: 'across', y: 'value' };
  return {
    marginRight,
    color: { type: 'identity' },
    x: scaleOf(chart.across, [], words),
    y: { ...scaleOf(chart.value, [], words), zero: true, grid: true },
    marks: [
      isLine ? Plot.line(points, { ...at, z: 'series', stroke, strokeWidth: 2 }) : null,
      Plot.dot(points, { ...at, fill: stroke, r: !isLine ? 3.5 : points.length > 200 ? 1 : 2.5 }),
      ...legend,
      tip(drawing),
    ],
  };
}

function scatter(drawing: Drawing): Plot.PlotOptions {
  const { chart, points, words } = drawing;
  const [across, values] = [points.map((point) => point.across), points.map((point) => point.value)];
  return {
    grid: true,
    inset: 6,
    x: scaleOf(chart.across, across, words),
    y: scaleOf(chart.value, values, words),
    marks: [
      Plot.dot(points, { x: 'across', y: 'value', fill: INK, fillOpacity: 0.65, r: points.length > 500 ? 2.5 : 4 }),
      tip(drawing),
    ],
  };
}

function histogram({ chart: { value }, points, words }: Drawing): Plot.PlotOptions {
  const values = points.map((point) => point.value);
  const isTime = value.scale === 'time';
  const steps = isTime ? undefined : decadesOf(values)?.flatMap((power) => (power ? [power, 2 * power, 5 * power] : 0));
  const bins = { x: (each: number) => (isTime ? new Date(each) : each), thresholds: steps?.slice(0, -2) ?? 20 };
  // It counts things only where each has one value.
  const [owner] = value.owners;
  const isEach = owner && new Set(points.map(({ row }) => termKey(row[owner.name]))).size === points.length;
  const counted = words.chart.numberOf(isEach ? owner.plural : words.chart.values);
  const span = (bin: readonly number[], { x1, x2 }: { x1: number | Date; x2: number | Date }): string =>
    `${words.chart.span(x1, x2)}\n${counted}: ${words.figure(bin.length)}`;
  const title = { reduceIndex: (index: number[], _: unknown, extent: never) => span(index, extent) };
  return {
    x: scaleOf(value, values, words),
    y: { label: counted, labelArrow: 'none', grid: true, interval: 1, ticks: 6, tickFormat: words.short },
    marks: [
      Plot.rectY(
        values,
        Plot.binX({ y: 'count', title }, { ...bins, fill: INK } as Plot.BinXInputs<Plot.RectYOptions>),
      ),
      Plot.ruleY([0], { stroke: 'var(--line-field)' }),
    ],
  };
}

/** Values of very different sizes get a logarithmic scale, whose label says so. */
function scaleOf(field: Field | undefined, values: readonly number[], words: PictureWords): Plot.ScaleOptions {
  const axis = { label: field?.name, labelArrow: 'none' } as const;
  if (field?.scale === 'time') return { ...axis, type: 'utc', tickFormat: words.tick, tickSpacing: 150 };
  const decades = decadesOf(values);
  if (!decades) return { ...axis, type: 'linear', nice: true, tickFormat: words.short };
  const [first = 1, second = 1] = decades;
  return {
    ...axis,
    label: words.chart.logarithmic(field?.name ?? ''),
    ...(first ? { type: 'log' } : { type: 'symlog', constant: second / 2 }),
    domain: [first, decades.at(-1)],
    ticks: decades.filter((_, index) => index % Math.ceil(decades.length / 12) === 0),
    tickFormat: words.short,
  };
}

function tip({ chart, points, text }: Drawing): Plot.Markish {
  const fields = chart.across ? [chart.across, chart.value] : [chart.value];
  const title = (point: Point): string =>
    [point.label, ...fields.map((field) => `${field.name}: ${text(point, field)}`)].filter(Boolean).join('\n');
  return Plot.tip(points, Plot.pointer({ x: 'across', y: 'value', title, ...TIP }));
}
