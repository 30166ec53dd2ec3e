import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import sirv from 'sirv';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readBack } from '../export/reading.ts';
import { launchChromium } from '../ui/chromium.mjs';
import { runIn } from './consumer.ts';

/** `npm test` builds it first. */
const PACKAGE = resolve(process.env.QUERENT_PACKAGE ?? '.');
const folder = mkdtempSync(join(tmpdir(), 'querent-'));
const server = createServer(sirv(folder, { dev: true }));
let browser;

const page = (entry, frames, element) => `<!doctype html><meta charset="utf-8"><script type="module">
  import '${element}';
  import { open } from '${entry}';
  import { frames } from '${frames}';
  window.outcome = (async () => {
    const question = await (await open()).ask(['a Continent', 'count']);
    const graph = await open({ files: ['../rivers.ttl'] });
    const file = [];
    for await (const piece of frames(graph).pairs('urn:length', 'river', 'length').export('parquet')) file.push(...piece);
    return { count: Object.values((await question.answer()).rows[0])[0].value, file };
  })();
</script><querent-builder></querent-builder>`;

beforeAll(async () => {
  writeFileSync(join(folder, 'rivers.ttl'), '<urn:nile> <urn:length> 6650 .');
  for (const name of ['plain', 'source/node_modules']) mkdirSync(join(folder, name), { recursive: true });
  cpSync(join(PACKAGE, 'dist/browser'), join(folder, 'vendor/querent'), { recursive: true });
  writeFileSync(
    join(folder, 'plain/index.html'),
    page(...['index', 'frames', 'element'].map((name) => `../vendor/querent/${name}.js`)),
  );

  symlinkSync(PACKAGE, join(folder, 'source/node_modules/querent'), 'junction');
  writeFileSync(join(folder, 'source/index.html'), page('querent', 'querent/frames', 'querent/element'));
  const vite = resolve('node_modules/vite/bin/vite.js');
  runIn(join(folder, 'source'), process.execPath, vite, 'build', '--base', './', '--outDir', '../bundled');
  [browser] = await Promise.all([launchChromium(), once(server.listen(0, '127.0.0.1'), 'listening')]);
});

afterAll(async () => {
  await browser?.close();
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

test.each(['plain', 'bundled'])('a %s page finds the worker, the WebAssembly and the demo', async (site) => {
  const tab = await browser.newPage();
  await tab.goto(`http://127.0.0.1:${server.address().port}/${site}/`);
  const { count, file } = await tab.evaluate('window.outcome');
  expect(count).toBe('7');
  expect(readBack(Uint8Array.from(file), 'parquet').values).toEqual({ river: ['urn:nile'], length: [6650n] });
  await tab.getByRole('option', { name: /^a country/ }).waitFor();
  expect(await tab.evaluate('document.styleSheets.length')).toBe(0);
});
