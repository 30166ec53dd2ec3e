import { gzipSync } from 'node:zlib';
import { serve } from '../../src/cli/serve.ts';
import { launchChromium } from '../ui/chromium.mjs';
import { User } from '../ui/user.mjs';
import { figure, median, quantile, total } from './measure.ts';

const app = process.env.QUERENT_APP ?? 'dist/app';

/** Runs in the page. A step starts when the address changes, and ends in the frame after nothing is on its way. */
function instrument() {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const isBusy = () => document.querySelector('[role="listbox"][aria-busy="true"], section[aria-busy="true"]');
  const spans = [];
  const tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' });
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (...args) {
    const start = performance.now();
    this.addEventListener('message', ({ timeStamp }) => spans.push([start, timeStamp]), { once: true });
    post.apply(this, args);
  };
  const measure = async () => {
    const start = performance.now();
    const text = () => document.querySelector('.sentence')?.innerHTML;
    const first = await new Promise((resolve) => requestAnimationFrame(() => resolve(text())));
    while (isBusy())
      await new Promise((resolve) =>
        new MutationObserver((_, watch) => resolve(watch.disconnect())).observe(document.body, {
          attributes: true,
          subtree: true,
        }),
      );
    await frame();
    const end = performance.now();
    await frame();
    return {
      time: end - start,
      engine: spans
        .filter(([from]) => from >= start && from < end)
        .reduce((sum, [from, to]) => sum + Math.min(to, end) - from, 0),
      longest: Math.max(
        0,
        ...tasks.filter((task) => task.startTime + task.duration > start).map((task) => task.duration),
      ),
      first,
    };
  };
  for (const name of ['pushState', 'replaceState']) {
    const change = history[name];
    history[name] = function (...args) {
      window.step ??= measure();
      change.apply(this, args);
    };
  }
}

async function withApp(options, work) {
  const [server, browser] = await Promise.all([serve({ ...options, port: 0, app }), launchChromium()]);
  try {
    return await work(server.url, () => browser.newPage({ viewport: { width: 1366, height: 768 } }));
  } finally {
    await browser.close();
    await server.close();
  }
}

export function stepsInBrowser(path, cases) {
  return withApp({ data: [path] }, async (url, newPage) => {
    const steps = [];
    for (const { steps: lines } of cases) {
      const user = new User(await newPage());
      await user.page.addInitScript(instrument);
      await user.page.goto(url);
      await user.page.getByRole('option').first().waitFor();
      for (const line of lines) {
        await user.search.fill(line);
        await user.settle();
        const before = await user.page.evaluate(() => {
          window.step = undefined;
          return document.querySelector('.sentence')?.innerHTML;
        });
        await user.search.press('Enter');
        await user.page.waitForFunction(
          () => window.step !== undefined || document.querySelector('[role="combobox"]').value === '',
        );
        // A step that changes nothing, such as a move to where the focus is, leaves the address alone.
        const step = await user.page.evaluate(() => window.step);
        if (step) steps.push({ ...step, isPrompt: step.first !== before });
      }
      await user.page.close();
    }
    const of = (name) => steps.map((step) => step[name]);
    const share = (test) => (100 * steps.filter(test).length) / steps.length;
    return [
      figure(
        `Step to painted answer and suggestions, embedded, in Chromium (${steps.length} steps): median`,
        median(of('time')),
        'ms',
        { most: 100 },
      ),
      figure('  95th percentile', quantile(of('time'), 0.95), 'ms', { most: 300 }),
      figure("  all steps, beside the engine's own time", total(of('time')) / total(of('engine')), '×', { most: 1.5 }),
      figure(
        '  sentences that change in the next frame',
        share(({ isPrompt }) => isPrompt),
        '%',
        { least: 100 },
      ),
      figure(
        '  steps with a task over 50 ms on the main thread',
        share(({ longest }) => longest > 50),
        '%',
        { most: 0 },
      ),
    ];
  });
}

/** All that is loaded until the first suggestions are in view. */
export function scriptSize(endpoint) {
  return withApp({ endpoint, graphs: ['urn:data'] }, async (url, newPage) => {
    const page = await newPage();
    const responses = [];
    page.on('response', (response) => responses.push(response));
    await page.goto(url);
    await page.getByRole('option').first().waitFor();
    const ending = (extension) => responses.filter((response) => new URL(response.url()).pathname.endsWith(extension));
    const scripts = await Promise.all(ending('.js').map((response) => response.body()));
    return [
      figure(
        'Script loaded for an endpoint, up to its first suggestions, gzipped',
        total(scripts.map((body) => gzipSync(body).length)) / 1000,
        'kB',
        { most: 150 },
      ),
      figure('  WebAssembly files', ending('.wasm').length, '', { most: 0 }),
    ];
  });
}
