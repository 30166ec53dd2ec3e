import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Explorer } from '../../src/explore/explorer.ts';
import { exportAnswer } from '../../src/export/index.ts';
import { ResultCache } from '../../src/source/cache.ts';
import { copies, openData, scratch, withVirtuoso } from './data.ts';
import { figure, median, quantile, total } from './measure.ts';
import { busiestLinks } from './queries.ts';
import { eachStep, openGraph } from './steps.ts';

/** Work whose memory is measured, and which therefore runs in a process of its own. */
export const JOBS = {
  async embedded({ path, walks }) {
    const store = await openData(path);
    // As in the app, a query that was asked before is not asked again.
    const cached = (cache = new ResultCache()) => ({
      ...store,
      async select(text) {
        const results = cache.get(text) ?? (await store.select(text));
        cache.set(text, results);
        return results;
      },
    });
    return { times: await eachStep(walks, cached) };
  },

  async export({ url, property, rows }) {
    const explorer = await Explorer.open(await openGraph(url));
    const answer = await explorer.answer(
      { ...(await explorer.follow([`has <${property}>`])), focus: [] },
      { bulk: true },
    );
    let [lines, live] = [0, 0];
    for await (const piece of exportAnswer(explorer, answer, 'csv')) {
      lines += piece.split('\n').length - 1;
      globalThis.gc();
      live = Math.max(live, process.memoryUsage().heapUsed / 1e6);
      if (lines >= rows) break;
    }
    return { lines, live };
  },
};

function apart(job, input) {
  const path = join(scratch, 'job.json');
  writeFileSync(path, JSON.stringify({ job, input }));
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', process.argv[1], '--job', path], {
      stdio: ['ignore', 'pipe', 'inherit'],
    }),
  );
}

export async function tenTimes(source, walks) {
  const [small, large] = [await copies(source, 1), await copies(source, 10)].map(({ path }) =>
    apart('embedded', { path, walks }),
  );
  return [
    figure('Ten times the data, embedded: the time of all steps', total(large.times) / total(small.times), '×', {
      most: 12,
    }),
    figure('  a step, median', median(large.times), 'ms'),
    figure('  peak memory', large.memory / small.memory, '×', { most: 12 }),
    figure('  peak memory', large.memory, 'MB', { most: 1500 }),
  ];
}

export async function hundredTimes(source, walks) {
  const { path, triples } = await copies(source, 100);
  const [property] = await busiestLinks(source);
  return withVirtuoso(path, 18982, async (url) => {
    const times = await eachStep(walks, () => openGraph(url));
    const [few, many] = [100_000, 1_000_000].map((rows) => apart('export', { url, property, rows }));
    const rows = ({ lines }) => lines.toLocaleString('en');
    return [
      figure(
        `A hundred times the data (${triples.toLocaleString('en')} triples) on Virtuoso: a step, median`,
        median(times),
        'ms',
        { most: 1000 },
      ),
      figure('  95th percentile', quantile(times, 0.95), 'ms', { most: 1000 }),
      figure('  steps within a second', (100 * times.filter((time) => time <= 1000).length) / times.length, '%'),
      figure(`Exporting ${rows(many)} rows from it, beside ${rows(few)}: peak memory`, many.memory / few.memory, '×', {
        most: 1.25,
      }),
      figure('  memory in use after collection', many.live / few.live, '×', { most: 1.25 }),
      figure('  peak memory', many.memory, 'MB'),
    ];
  });
}
