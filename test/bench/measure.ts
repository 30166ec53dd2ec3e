export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export const median = (values) => quantile(values, 0.5);
export const total = (values) => values.reduce((sum, value) => sum + value, 0);
export const geometricMean = (values) => Math.exp(total(values.map(Math.log)) / values.length);

/** The median times of two ways to do one thing, taken in turns so that both meet the same machine. */
export async function sideBySide(ours, theirs, rounds = 15) {
  const times = [[], []];
  for (let round = 0; round <= rounds; round++) {
    const pair = [await timed(ours), await timed(theirs)];
    if (round > 0) for (const side of [0, 1]) times[side].push(pair[side]);
  }
  return times.map(median);
}

/** A row of the table. `most` is the target; `least`, where more is better. */
export function figure(what, value, unit, { most, least } = {}) {
  const digits = value < 10 && !Number.isInteger(value) ? 2 : 0;
  const target = most === undefined ? (least === undefined ? '' : `≥ ${least}`) : `≤ ${most}`;
  const isMet = value <= (most ?? value) && value >= (least ?? value);
  const measured = `${value.toLocaleString('en', { maximumFractionDigits: digits })} ${unit}`.trim();
  return [what, measured, target, target && (isMet ? 'met' : 'missed')];
}
