import { Explorer } from '../../src/explore/explorer.ts';
import { applyStep } from '../../src/query/apply.ts';
import { EMPTY_DRAFT } from '../../src/query/tree.ts';
import { openEndpoint } from '../../src/source/endpoint.ts';
import { figure, median, quantile, timed } from './measure.ts';

/** For each case, the draft after each of its steps. */
export async function walksOf(source, cases) {
  const explorer = await Explorer.open(source);
  const walks = [];
  for (const { steps } of cases) {
    const drafts = [];
    for (const line of steps) {
      const last = drafts.at(-1) ?? EMPTY_DRAFT;
      drafts.push(applyStep(last, await explorer.resolve(last, line)));
    }
    walks.push(drafts);
  }
  return walks;
}

/** What the app asks for after each step, on a source that has been asked nothing but what is on offer at the start. */
export async function eachStep(walks, open, observe = (work) => timed(work)) {
  const figures = [];
  for (const drafts of walks) {
    const explorer = await Explorer.open(await open());
    await explorer.suggest(EMPTY_DRAFT);
    for (const draft of drafts) {
      figures.push(await observe(() => Promise.all([explorer.suggest(draft), explorer.answer(draft)])));
    }
  }
  return figures;
}

export const openGraph = (url) => openEndpoint(url, { graphs: ['urn:data'] });

/** A request's round trip is one more than the latest of those that had ended when it was sent. */
async function traffic(work) {
  const { fetch } = globalThis;
  const seen = { requests: 0, trips: 0, bytes: 0 };
  globalThis.fetch = async (...args) => {
    const trip = seen.trips + 1;
    seen.requests++;
    const response = await fetch(...args);
    const { byteLength } = await response.clone().arrayBuffer();
    Object.assign(seen, { bytes: seen.bytes + byteLength, trips: Math.max(seen.trips, trip) });
    return response;
  };
  try {
    return { time: await timed(work), ...seen };
  } finally {
    globalThis.fetch = fetch;
  }
}

export async function stepsOnVirtuoso(url, walks) {
  const all = await eachStep(walks, () => openGraph(url), traffic);
  const asking = all.filter(({ requests }) => requests > 0);
  const of = (name) => asking.map((step) => step[name]);
  const what = `A step on Virtuoso (the ${asking.length} of ${all.length} that ask anything)`;
  return [
    figure(`${what}: requests, median`, median(of('requests')), '', { most: 4 }),
    figure('  round trips in a row, median', median(of('trips')), '', { most: 2 }),
    figure('  size, median', median(of('bytes')) / 1000, 'kB', { most: 100 }),
    figure('  size, 95th percentile', quantile(of('bytes'), 0.95) / 1000, 'kB'),
    figure('  time, median', median(of('time')), 'ms', { most: 200 }),
    figure('  time, 95th percentile', quantile(of('time'), 0.95), 'ms'),
  ];
}
