import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { serve } from '../../src/cli/serve.ts';
import { launchChromium } from '../ui/chromium.mjs';
import { endpoint } from './server.ts';

/** A bare page that lays the sources out on `window`. */
const SCRIPT = `
  import { openFiles } from ${JSON.stringify(resolve('src/source/browser.ts'))};
  import { openEndpoint } from ${JSON.stringify(resolve('src/source/endpoint.ts'))};
  import { InputError } from ${JSON.stringify(resolve('src/rdf/errors.ts'))};
  const numbers = Array.from({ length: 1000 }, (_, n) => '<urn:a> <urn:n> ' + n + ' .').join('\\n');
  const open = (text = numbers, options) => openFiles([{ name: 'a.ttl', bytes: new TextEncoder().encode(text) }], options);
  const count = async (source) => (await source.select('SELECT (COUNT(*) AS ?n) { ?s ?p ?o }')).rows[0].n.value;
  Object.assign(window, { openFiles, openEndpoint, InputError, load: open, count });`;
const RUNAWAY = 'SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }';

describe('in a browser', () => {
  const folder = mkdtempSync(join(tmpdir(), 'querent-'));
  const app = join(folder, 'dist');
  const open = {};

  beforeAll(async () => {
    writeFileSync(join(folder, 'index.html'), '<head><script type="module" src="./main.js"></script></head>');
    writeFileSync(join(folder, 'main.js'), SCRIPT);
    await build({ root: folder, configFile: false, logLevel: 'error', worker: { format: 'es' } });
    open.server = await serve({ app, port: 0 });
    open.browser = await launchChromium();
  });

  afterAll(async () => {
    await open.browser?.close();
    await open.server?.close();
    rmSync(folder, { recursive: true });
  });

  async function inPage(script, argument, url = open.server.url) {
    const page = await open.browser.newPage();
    await page.goto(url);
    return page.evaluate(script, argument).finally(() => page.close());
  }

  it('a load that fails or is cancelled leaves the earlier source in place', async () => {
    const outcome = await inPage(async () => {
      const earlier = await load();
      const failed = await load('\n<urn:a> oops').catch((error) => error instanceof InputError && error.message);
      const cancel = new AbortController();
      const options = { signal: cancel.signal, onProgress: () => cancel.abort() };
      const cancelled = await load('[] <urn:n> 1 .\n'.repeat(500_000), options).catch((error) => error.name);
      return [failed, cancelled, await count(earlier)];
    });
    expect(outcome).toEqual([expect.stringMatching(/^a.ttl, line 2/), 'AbortError', '1000']);
  });

  it('gzipped XML is read, also from several members', async () => {
    const bags = (count) => Array.from({ length: count }, () => `<r:Bag r:about="${randomUUID()}"/>`).join('');
    const parts = [
      '<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
      bags(2000),
      bags(1000),
      '</r:RDF>',
      '',
    ];
    const files = [gzipSync(parts.join('')), Buffer.concat(parts.map((part) => gzipSync(part)))];
    const triples = await inPage(
      (all) => Promise.all(all.map(async (bytes) => count(await openFiles([{ name: 'a.gz', bytes }])))),
      files.map((bytes) => new Uint8Array(bytes)),
    );
    expect(triples).toEqual(['3000', '3000']);
  });

  it('a runaway query ends by its time limit or by cancelling, and the next is answered', async () => {
    const outcome = await inPage(async (runaway) => {
      const source = await load();
      const late = await source.select(runaway, { timeLimit: 50 }).catch((error) => error.failure);
      const asked = (await source.select('ASK { ?s ?p 7 }')).rows.length;
      const cancelled = await source.select(runaway, { signal: AbortSignal.timeout(50) }).catch((error) => error.name);
      return [late, asked, cancelled, await count(source)];
    }, RUNAWAY);
    expect(outcome).toEqual(['timeout', 1, 'TimeoutError', '1000']);
  });

  it('a query that exhausts the store is explained, and the next is answered', async () => {
    const outcome = await inPage(async () => {
      const source = await load();
      const deep = `ASK { FILTER(${'('.repeat(100_000)}1${')'.repeat(100_000)}) }`;
      return [await source.select(deep).catch((error) => error.message), await count(source)];
    });
    expect(outcome).toEqual([expect.stringContaining('needs more memory'), '1000']);
  });

  it('a cut result is found though its header is hidden, with no preflight', async () => {
    const headers = { 'access-control-allow-origin': '*', 'x-sparql-maxrows': '100' };
    const { url, requests } = await endpoint({ cap: 100, headers });
    const query = `SELECT * { ?s ?p ?o } #${'x'.repeat(3000)}`;
    expect(
      await inPage(async ([url, query]) => (await (await openEndpoint(url)).select(query)).cut, [url, query]),
    ).toBe(true);
    expect(requests.map(({ method }) => method)).toEqual(['GET', 'POST', 'GET']);
  });

  it('an endpoint without CORS is explained, and the way out works', async () => {
    const { url } = await endpoint();
    const message = await inPage((url) => openEndpoint(url).catch((error) => error.message), url);
    expect(message).toContain(`(CORS). Run "querent serve --endpoint ${url}"`);
    const relaying = await serve({ app, port: 0, endpoint: url });
    const triples = inPage(async () => count(await openEndpoint('/sparql')), undefined, relaying.url);
    expect(await triples.finally(relaying.close)).toBe('1500');
  });
});
