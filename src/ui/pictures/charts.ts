import { type Field, haveSameOwners, labelsOf } from './fields.ts';
import { isCoordinate } from './places.ts';

/** Their names stand in links. */
export const CHART_KINDS = ['bars', 'lines', 'scatter', 'histogram'] as const;
export type ChartKind = (typeof CHART_KINDS)[number];

export interface Chart {
  readonly kind: ChartKind;
  /** What is measured, or for a histogram counted. */
  readonly value: Field;
  /** What runs across, in lines and in a scatter. */
  readonly across?: Field;
  /** What names a bar, a point or a line. */
  readonly labels: readonly Field[];
}

/** With fewer values, a histogram says less than bars do. */
const FEWEST_TO_BIN = 8;
const FEWEST_TO_SCATTER = 3;
/** With more values, bars are not the first choice. */
const MOST_TO_LIST = 60;

/** The charts that suit an answer, the best first. */
export function chartsFor(fields: readonly Field[]): Chart[] {
  const isKey = (field: Field): boolean =>
    fields.some(({ scale, owners }) => scale === 'number' && owners.includes(field));
  const plain = fields.filter((field) => field.sample.length > 1 && !isCoordinate(field));
  const times = plain.filter(({ scale }) => scale === 'time');
  // The last figure of a sentence is most often its point, unless another is sorted by.
  const measures = plain
    .filter((field) => field.scale === 'number' && !isKey(field))
    .reverse()
    .sort((a, b) => Number(b.sort !== undefined) - Number(a.sort !== undefined));

  const lines = measures.flatMap((value) => times.flatMap((time) => linesOf(value, time)));
  const bars = measures
    .filter(({ owners }) => owners.length > 0)
    .map((value): Chart => ({ kind: 'bars', value, labels: labelsOf(value) }));
  const scatters = measures
    .filter(({ sample }) => sample.length >= FEWEST_TO_SCATTER)
    .flatMap((value) =>
      [...measures.slice(measures.indexOf(value) + 1), ...times]
        .filter((across) => value.owners.length > 0 && haveSameOwners(value, across))
        .map((across): Chart => ({ kind: 'scatter', value, across, labels: labelsOf(value) })),
    );
  const histograms = [...measures, ...times.filter((time) => !isKey(time))]
    .filter(({ sample }) => sample.length >= FEWEST_TO_BIN)
    .map((value): Chart => ({ kind: 'histogram', value, labels: [] }));

  const isRanking = ({ value }: Chart): boolean => value.isResult || value.sort !== undefined;
  const isShort = ({ value }: Chart): boolean => value.sample.length <= MOST_TO_LIST;
  const best = [...lines, ...bars.filter(isRanking), ...scatters, ...bars.filter(isShort), ...histograms, ...bars];
  return [...new Set(best)];
}

/** A line joins figures that are grouped by time, or the dated records of one thing. */
function linesOf(value: Field, time: Field): Chart[] {
  const chart = (labels: readonly Field[]): Chart[] => [{ kind: 'lines', value, across: time, labels }];
  if (value.owners.includes(time)) return chart(value.owners.filter((owner) => owner !== time));
  const [record, other] = value.owners;
  if (!record || other || !haveSameOwners(value, time)) return [];
  const isRecord = record.sample.every((term) => term.kind === 'blank');
  const isSeries = new Set(time.sample.map((term) => term.value)).size === time.sample.length;
  return isRecord || isSeries ? chart(record.above.filter(({ scale }) => scale === 'category').slice(-1)) : [];
}

/** What stands for a chart in a link. */
export function keysOf({ kind, value, across }: Chart): string[] {
  return [kind, value.key, ...(across ? [across.key] : [])];
}
