import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { encodeLink } from '../../src/query/link.ts';
import { endpoint } from '../source/server.ts';
import { eventually, useApp } from './app.ts';
import { ATLAS, PREFIXES, untidy } from './fixtures.ts';

const app = useApp();
const CITIES = ['a Country', 'has language', 'at country', 'has city'];

async function scrollTo(user, share, grid = 0) {
  await user.page
    .locator('.grid-scroller')
    .nth(grid)
    .evaluate(async (scroller, to) => {
      scroller.scrollTop = to * (scroller.scrollHeight - scroller.clientHeight);
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    }, share);
  await user.settle();
}

test('a long nested table shows its true size, opens further, and closes with its column', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.type(...CITIES);
  const towns = async () => (await user.rows())[1][2].flat();
  expect(await user.headers()).toEqual(['languages', 'cities', 'country', 'language', 'city']);
  expect(await towns()).toHaveLength(5);

  await user.button('65 more of 70').click();
  await user.button('15 more of 70').click();
  await eventually(async () => new Set(await towns()).size).toBe(70);
  expect(await towns()).toHaveLength(70);

  await user.changing(() => user.button('cities').click());
  expect(await towns()).toEqual([]);
  await user.button('70 cities').click();
  await eventually(towns).toHaveLength(5);
});

test('cells narrow the answer, and headers hide and regroup it, by mouse or keyboard', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.type('a Country', 'has population', 'at country', 'has continent');
  await user.button('Arrange continent').click();
  await user.changing(() => user.choose('View by continent'));
  expect(await user.count()).toBe('2 continents');
  await user.button('Arrange population').click();
  await user.changing(() => user.choose('Hide this column'));
  await user.answer.getByRole('link', { name: 'Dune' }).click();
  await user.changing(() => user.button('Leave out').click());
  expect(await user.rows()).toEqual([
    ['North', [['Arden'], ['Borea']]],
    ['South', [['Calor']]],
  ]);

  await user.answer.getByRole('button', { name: 'continent', exact: true }).focus();
  for (const key of ['ArrowDown', 'ArrowRight', 'ArrowDown', 'Enter']) await user.page.keyboard.press(key);
  await user.page.locator('h3:focus').waitFor();
  await user.changing(() => user.button('Keep only this').press('Enter'));
  expect(await user.rows()).toEqual([['North', 'Borea']]);
});

test('the flat view and an export hold every row', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.type(...CITIES);
  await user.changing(() => user.button('Flat').click());
  await eventually(() => user.answer.getByRole('grid').getAttribute('aria-rowcount')).toBe('77');
  expect((await user.rows())[0]).toEqual(['Arden', 'Ardish', 'Ash']);

  await user.button('Export').click();
  const [download] = await Promise.all([user.page.waitForEvent('download'), user.choose('CSV with labels')]);
  const lines = (await text(await download.createReadStream())).trim().split('\r\n');
  expect(download.suggestedFilename()).toBe('countries.csv');
  expect(lines).toHaveLength(77);
  expect(lines).toContain('Borea,Common,Town70');
});

test('100,000 rows scroll with only a screenful on the page, and none is lost or repeated', async () => {
  const size = 100_000;
  const tickets = Array.from({ length: size }, (_, n) => `:t${n} :seat ${n}${n % 7 ? '' : `, ${n}.5`} .`);
  const user = await app.visitWith({ 'tickets.ttl': `${PREFIXES}${tickets.join('\n')}` });
  await user.type('has seat');
  expect(await user.count()).toMatch(/^100,000 /);

  const seen = new Map();
  for (const share of [0, 0.0005, 0.001, 0.0015, 0.5, 0.4995, 0.499, 1, 1, 0.001]) {
    await scrollTo(user, share);
    const rows = await user.page.locator('.grid > tbody > tr').evaluateAll((all) =>
      all.map((row) => {
        const { top, bottom } = row.getBoundingClientRect();
        return { index: Number(row.dataset.index), name: row.cells[0].textContent, top, bottom };
      }),
    );
    expect(rows.length).toBeLessThan(40);
    for (const [place, { index, name, top }] of rows.entries()) {
      expect(index).toBe(rows[0].index + place);
      expect(seen.get(index) ?? name).toBe(name);
      if (place) expect(Math.abs(top - rows[place - 1].bottom)).toBeLessThan(2);
      seen.set(index, name);
    }
  }
  expect(seen.has(size - 1)).toBe(true);
  expect(new Set(seen.values()).size).toBe(seen.size);
});

test('unconnected patterns scroll side by side, each to its end', async () => {
  const user = await app.visit();
  await user.type('a Continent', 'also', 'a City');
  const cities = user.answer.getByRole('grid', { name: 'cities' });
  const last = await cities.getAttribute('aria-rowcount');
  expect(await user.count()).toMatch(/^\d continents, [\d,]{5} cities$/);
  await scrollTo(user, 1, 1);
  await eventually(() => cities.locator(`tr[aria-rowindex="${last}"]`).innerText()).toMatch(/\p{L}/u);
});

test('untidy values stay harmless and readable', async () => {
  const picture = `${app.site.url}icon.svg`;
  const user = await app.visitWith({ 'untidy.ttl': untidy(picture) });
  await user.type('a Item', 'has detail');
  expect(Object.fromEntries(await user.rows())).toEqual({
    '<b>Bold</b> & co': '<img src=x onerror=alert(1)>',
    second: 'javascript:alert(2)',
    third: 'unnamed',
    fourth: '12 ells',
    fifth: '',
    sixth: '31 December 1999',
    seventh: '1,234,567',
  });
  expect(await user.answer.locator('img').getAttribute('src')).toBe(picture);
  expect(await user.answer.locator('a:not([href^="http"]), b').count()).toBe(0);

  await user.button('Export').click();
  await user.answer.getByText('unnamed').click();
  expect(await user.page.getByRole('menuitem').allInnerTexts()).toEqual(['Copy the value']);

  await user.page.keyboard.press('Escape');
  await user.answer.getByText('12 ells').click();
  await user.changing(() => user.choose('Keep only 12 ells'));
  expect((await user.rows()).map(([name]) => name)).toEqual(['fourth']);
});

test('typed SPARQL runs, lives in the link, shows where it is wrong, and leaves the sentence as it was', async () => {
  const user = await app.visit();
  await user.type('a Continent');
  await user.button('SPARQL').click();
  await eventually(() => user.page.getByRole('textbox', { name: 'SPARQL query' }).innerText()).toContain('Continent');

  await user.runSparql('SELECT ?a ?b {\n  VALUES (?a ?b) { (1 "x") (1 "y") (2 "z") } }');
  const rows = [
    ['1', [['x'], ['y']]],
    ['2', [['z']]],
  ];
  await eventually(() => user.rows()).toEqual(rows);
  await user.page.reload();
  await eventually(() => user.rows()).toEqual(rows);

  await user.runSparql('SELECT ?a {\n  ?a ?b oops }');
  await eventually(() => user.alert.innerText()).toMatch(/line 2/i);
  expect(await user.page.locator('.cm-lintRange-error').allInnerTexts()).toEqual(['oops']);
  await user.runSparql('ASK { ?s ?p ?o }');
  await eventually(() => user.count()).toBe('The answer: yes');

  await user.changing(() => user.button('Back to the sentence').click());
  expect(await user.sentence()).toBe('Give me every continent');
  expect(await user.count()).toMatch(/continents$/);
});

test('a runaway query is cancelled, and the app goes on', async () => {
  const user = await app.visit();
  await user.type('a Continent');
  const rows = await user.rows();
  await user.runSparql('SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }');
  await user.answer.getByRole('button', { name: 'Cancel' }).click();
  await user.answer.getByText('Cancelled.').waitFor();
  expect(await user.rows()).toEqual(rows);

  await user.changing(() => user.button('Back to the sentence').click());
  await user.type('is Europe');
  expect(await user.rows()).toEqual([['Europe']]);
});

test('years have no separator, built or typed, and other numbers do', async () => {
  const user = await app.visitWith({ 'ships.ttl': `${PREFIXES}:Gull a :Ship ; :built "1912-04-02"^^xsd:date .` });
  await user.type('a Ship', 'has built', 'apply year');
  expect(await user.rows()).toEqual([['Gull', '2 April 1912', '1912']]);
  await user.runSparql(
    'SELECT (YEAR(?date) AS ?year) (YEAR(?date) * 3 AS ?triple) { ?ship ?built ?date FILTER isLiteral(?date) }',
  );
  await eventually(() => user.rows()).toEqual([['1912', '5,736']]);
});

test('rows that an endpoint refuses can be tried again, and an export that it sits on can be cancelled', async () => {
  const headers = { 'access-control-allow-origin': '*' };
  let mood = 'willing';
  const { url } = await endpoint({
    headers,
    misbehave: (_request, response) =>
      mood === 'silent' || (mood === 'refusing' && response.writeHead(400, headers).end('Not now')),
  });
  const user = await app.visit(app.site.url + encodeLink({ origin: { kind: 'endpoint', url } }), { allow: [url] });
  await user.type('has number');
  await user.page.locator('.spread').waitFor();

  mood = 'refusing';
  await user.page.locator('.grid-scroller').evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
  await eventually(() => user.alert.innerText()).toContain('Not now');
  mood = 'willing';
  await user.button('Try again').click();
  await eventually(() => user.answer.locator('tr[aria-rowindex="1501"]').innerText()).toMatch(/\d/);

  mood = 'silent';
  await user.button('Export').click();
  await user.choose('Nested JSON');
  await user.button('Cancel').click();
  expect(await user.button('Export').isEnabled()).toBe(true);
  expect(await user.alert.count()).toBe(0);
});

test('the notice of a slow answer lies over the old one, and moves nothing', async () => {
  let isSilent = false;
  const { url } = await endpoint({ headers: { 'access-control-allow-origin': '*' }, misbehave: () => isSilent });
  const user = await app.visit(app.site.url + encodeLink({ origin: { kind: 'endpoint', url } }), { allow: [url] });
  await user.type('has number');
  const top = async () => (await user.page.locator('.answer-main').boundingBox()).y;
  const option = await user.find('Arrange', 'highest');
  const before = await top();
  isSilent = true;
  await option.click();
  await user.answer.getByRole('button', { name: 'Cancel' }).waitFor();
  expect(await top()).toBe(before);
});
