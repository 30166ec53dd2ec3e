import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, useApp } from './app.ts';
import { ATLAS } from './fixtures.ts';
import { APP } from './site.mjs';

const BUILD = join(APP, '../browser');
const app = useApp();

const HOSTILE = `
  html { font-size: 62.5%; }
  * { color: red !important; font: italic 30px serif !important; letter-spacing: 6px; text-transform: uppercase; }
  button, table, .pane, .sentence { display: none !important; }
  #own { display: block !important; }`;

/** A publisher's page, with the built element under a folder of its own. It records each `change`. */
async function publish(body) {
  const files = sirv(BUILD, { dev: true });
  const html = `<!doctype html><html lang="en"><title>Host</title><style>${HOSTILE}</style>
    <script>changes = []; addEventListener('change', ({ target, detail }) => changes.push({ id: target.id, ...detail }))</script>
    <script type="module" src="/lib/element.js"></script><p id="own" class="pane editor">Ours</p>${body}`;
  const server = createServer((request, response) => {
    if (request.url === '/page/') return response.writeHead(200, { 'content-type': 'text/html' }).end(html);
    if (request.url === '/page/atlas.ttl' || request.url === '/page/atlas') return response.end(ATLAS);
    if (!request.url.startsWith('/lib/')) return response.writeHead(404).end();
    request.url = request.url.slice('/lib'.length);
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { page } = await app.visit(`http://127.0.0.1:${server.address().port}/page/`);
  const builder = (id) => {
    const host = page.locator(`#${id}`);
    return {
      host,
      count: () => host.getByRole('region', { name: 'Answer' }).getByRole('heading', { level: 2 }).first().innerText(),
      told: () => page.evaluate((id) => changes.findLast((change) => change.id === id), id),
      set: (name, value) => host.evaluate((element, pair) => element.setAttribute(...pair), [name, value]),
    };
  };
  return { page, builder };
}

test('two builders keep apart, and neither they nor the page disturb the other', async () => {
  const { page, builder } = await publish(`
    <querent-builder id="one" source="atlas.ttl" query="a Country"></querent-builder>
    <querent-builder id="two" query="a Continent"></querent-builder>`);
  const [one, two] = [builder('one'), builder('two')];
  const address = page.url();
  await eventually(one.count).toBe('4 countries');
  await eventually(two.count).toBe('7 continents');

  await one.host.getByRole('combobox').fill('has language');
  await one.host.getByRole('combobox').press('Enter');
  await eventually(one.told).toEqual({
    id: 'one',
    link: expect.stringMatching(/^#q1\./),
    sentence: 'Give me every country\n  that has a language',
    sparql: expect.stringMatching(/SELECT.*language/s),
  });
  expect((await two.told()).sentence).toBe('Give me every continent');

  await one.host.getByRole('button', { name: 'SPARQL' }).click();
  const keyword = one.host.getByRole('textbox', { name: 'SPARQL query' }).getByText('SELECT').first();
  const look = (element) => {
    const { color, fontSize, fontStyle, letterSpacing, textTransform } = getComputedStyle(element);
    return [color, fontSize, fontStyle, letterSpacing, textTransform].join(' ');
  };
  expect(await keyword.evaluate(look)).toBe('rgb(122, 47, 158) 13px normal normal none');
  await one.host.getByRole('button', { name: 'Undo' }).click();
  await eventually(async () => (await one.told()).sentence).toBe('Give me every country');

  await two.set('query', 'a City\nhas population\n> 10000000\nup\nhas lat\nup\nhas long');
  await two.host.getByRole('button', { name: 'Map' }).click();
  const land = two.host.locator('path.land').first();
  expect(await land.evaluate((path) => getComputedStyle(path.closest('.leaflet-pane')).position)).toBe('absolute');

  const traces = () => [document.styleSheets.length, document.adoptedStyleSheets.length, document.title];
  expect(await page.evaluate(traces)).toEqual([1, 0, 'Host']);
  expect(await page.evaluate(async () => [localStorage.length, await indexedDB.databases()])).toEqual([0, []]);
  expect(await page.evaluate(() => history.state)).toBe(null);
  expect(page.url()).toBe(address);
});

test('it follows its attributes, names what is wrong with them, and frees its worker when it leaves', async () => {
  const { page, builder } = await publish(
    '<querent-builder id="one" source="atlas" source-kind="file"></querent-builder>',
  );
  const one = builder('one');
  await eventually(one.told).toMatchObject({ sentence: '', sparql: '' });

  await one.set('query', 'a Country\nhas gdp\n> 50');
  await eventually(one.count).toBe('2 countries');
  await eventually(async () => (await one.told()).sentence).toMatch(/more than 50/);
  const { link } = await one.told();

  await one.set('query', 'SELECT ?c WHERE { ?c a <http://example.org/Continent> }');
  await eventually(async () => (await one.told()).sentence).toMatch(/every continent/);
  await one.set('query', 'a Planet');
  await eventually(() => one.host.getByRole('alert').innerText()).toMatch(/a Planet/);
  await one.set('query', `https://example.org/querent/${link}`);
  await eventually(async () => (await one.told()).link).toBe(link);
  expect(await one.host.getByRole('alert').count()).toBe(0);

  const [worker] = page.workers();
  await one.host.evaluate((element) => document.body.prepend(element));
  await one.set('query', 'a Country');
  await eventually(one.count).toBe('4 countries');
  expect(page.workers()).toEqual([worker]);

  await one.host.getByRole('combobox').fill('has city');
  await one.host.getByRole('combobox').press('Enter');
  await eventually(async () => (await one.told()).sentence).toMatch(/has a city/);
  await one.set('lang', 'fr-CA');
  await eventually(async () => (await one.told()).sentence).toMatch(/^Donne.*city/s);
  await one.set('lang', 'en');

  await one.set('source', 'missing.ttl');
  await eventually(() => one.host.getByRole('alert').innerText()).toMatch(/did not open.*404/s);
  await one.set('source', 'demo');
  await eventually(one.count).toBe('250 countries');
  await eventually(() => page.workers().length).toBe(1);
  await one.host.evaluate((element) => element.remove());
  await eventually(() => page.workers().length).toBe(0);
});

test('a server can import it', () => {
  const script = `await import(${JSON.stringify(pathToFileURL(join(BUILD, 'element.js')))}); console.log('loaded')`;
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })).toBe('loaded\n');
});
