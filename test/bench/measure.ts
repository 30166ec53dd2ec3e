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

/**
 * The times of two ways to do one thing, taken in turns so that both meet the same machine. They swap places each
 * round, and the lower quartile counts, since every other reply of a local Virtuoso may wait 40 ms for TCP.
 */
export async function sideBySide(ours, theirs, rounds = 20) {
  const [ways, times] = [
    [ours, theirs],
    [[], []],
  ];
  for (let round = 0; round <= rounds; round++) {
    for (const side of round % 2 ? [0, 1] : [1, 0]) {
      const time = await timed(ways[side]);
      if (round > 0) times[side].push(time);
    }
  }
  return times.map((some) => quantile(some, 0.25));
}

/** A row of the table. `most` is the target; `least`, where more is better. */
export function figure(what, value, unit, { most, least } = {}) {
  const digits = Number.isInteger(value) ? 0 : value < 10 ? 2 : Number(Math.round(value) === (most ?? least));
  const target = most === undefined ? (least === undefined ? '' : `≥ ${least}`) : `≤ ${most}`;
  const isMet = value <= (most ?? value) && value >= (least ?? value);
  const measured = `${value.toLocaleString('en', { maximumFractionDigits: digits })} ${unit}`.trim();
  return [what, measured, target, target && (isMet ? 'met' : 'missed')];
}
