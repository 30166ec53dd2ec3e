import { gzipSync } from 'node:zlib';
import { serve } from '../../src/cli/serve.ts';
import { launchChromium } from '../ui/chromium.mjs';
import { User } from '../ui/user.mjs';
import { figure, median, quantile, total } from './measure.ts';

const app = process.env.QUERENT_APP ?? 'dist/app';

/** Runs in the page. A step starts when Enter is pressed, and ends with the frame after nothing is on its way. */
function instrument() {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const isBusy = () => document.querySelector('[role="listbox"][aria-busy="true"], section[aria-busy="true"]');
  const sentence = () => document.querySelector('.sentence')?.innerHTML;
  const change = () =>
    new Promise((resolve) =>
      new MutationObserver((_, watch) => resolve(watch.disconnect())).observe(document.body, {
        attributes: true,
        subtree: true,
      }),
    );
  const tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' });

  const requests = [];
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (...args) {
    requests.push({ worker: this, message: args[0] });
    post.apply(this, args);
  };
  /** The engine's own time: the same request again, while the page has nothing else to do. */
  const replay = ({ worker, message }) =>
    new Promise((resolve) => {
      const [id, start] = [`again ${message.id}`, performance.now()];
      worker.addEventListener('message', ({ data }) => data.id === id && resolve(performance.now() - start));
      post.call(worker, { ...message, id });
    });

  async function measure(start) {
    const [before, address, asked] = [sentence(), location.href, requests.length];
    const first = await new Promise((resolve) => requestAnimationFrame(() => resolve(sentence())));
    // A step that changes nothing, such as a move to where the focus is, leaves the address alone.
    if (location.href === address) return undefined;
    while (isBusy()) await change();
    const own = requests.slice(asked);
    await frame();
    const time = performance.now() - start;
    await frame();
    const longest = Math.max(
      0,
      ...tasks.filter((task) => task.startTime + task.duration > start).map((task) => task.duration),
    );
    let engine = 0;
    for (const request of own) engine += await replay(request);
    return { time, engine, longest, isPrompt: first !== before || sentence() === before };
  }
  addEventListener(
    'keydown',
    ({ key, timeStamp }) => {
      if (key === 'Enter') window.step = measure(timeStamp);
    },
    { capture: true },
  );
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

/** Types each step of each case in a new page, and presses Enter `pause` milliseconds after its suggestion shows. */
async function takeSteps(url, newPage, cases, pause) {
  const steps = [];
  for (const { steps: lines } of cases) {
    const user = new User(await newPage());
    await user.page.addInitScript(instrument);
    await user.page.goto(url);
    await user.page.getByRole('option').first().waitFor();
    for (const line of lines) {
      await user.search.fill(line);
      await user.settle();
      await user.page.waitForTimeout(pause);
      await user.page.keyboard.press('Enter');
      steps.push((await user.page.evaluate(() => window.step)) ?? []);
    }
    await user.page.close();
  }
  return steps.flat();
}

const PAUSE = 300;

export function stepsInBrowser(path, cases) {
  return withApp({ data: [path] }, async (url, newPage) => {
    const [rested, hasty] = [await takeSteps(url, newPage, cases, PAUSE), await takeSteps(url, newPage, cases, 0)];
    const times = (steps) => steps.map(({ time }) => time);
    const figures = (what, steps) => {
      const share = (test) => (100 * steps.filter(test).length) / steps.length;
      const [prompt, blocked] = [share(({ isPrompt }) => isPrompt), share(({ longest }) => longest > 50)];
      return [
        figure(`${what}: median`, median(times(steps)), 'ms', { most: 100 }),
        figure('  95th percentile', quantile(times(steps), 0.95), 'ms', { most: 300 }),
        figure('  steps whose sentence is in the next frame', prompt, '%', { least: 100 }),
        figure('  steps with a task over 50 ms on the main thread', blocked, '%', { most: 0 }),
      ];
    };
    const overhead = total(times(hasty)) / total(hasty.map(({ engine }) => engine));
    return [
      ...figures(
        `A step in Chromium, embedded, ${PAUSE} ms after its suggestion shows (${rested.length} steps)`,
        rested,
      ),
      ...figures('The same steps with no pause', hasty),
      figure("  all of them, beside the engine's own time for their requests", overhead, '×', { most: 1.5 }),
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
