import { expect, test } from 'vitest';
import { eventually, useApp } from './app.ts';
import { ATLAS, PREFIXES } from './fixtures.ts';
import { faultsIn, savedSvg } from './looks.ts';

const app = useApp();
const MARKUP = '<img src=x onerror=alert(1)>';
const PIXEL = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
const sendPixel = (route) => route.fulfill({ contentType: 'image/svg+xml', body: PIXEL });

const title = (user) => user.answer.getByRole('heading', { level: 3 }).innerText();
const notes = (user) => user.answer.locator('.picture > .notice').allInnerTexts();
const views = (user) => user.answer.locator('.answer-tools [aria-pressed]').allInnerTexts();

test('a chart suits the answer, counts each value once, saves as SVG and stays in the link', async () => {
  const files = { 'atlas.ttl': `${ATLAS} :Dune rdfs:label "${MARKUP}" .` };
  const user = await app.visitWith(files);
  await user.type('a Country', 'has city');
  expect(await views(user)).not.toContain('Chart');
  await user.type('up', 'has gdp');
  await user.changing(() => user.button('Chart').click());
  await eventually(() => title(user)).toBe('Gdp by country');
  expect(await faultsIn(user.page, '.answer')).toEqual([]);

  const { name, source, texts } = await savedSvg(user.page, user.answer);
  expect(name).toBe('Gdp by country.svg');
  expect(texts.slice(0, 2)).toEqual(['Gdp by country', 'Give me every country']);
  expect(texts.slice(-8)).toEqual(['Arden', 'Borea', 'Calor', MARKUP, '100', '80', '45', '1']);
  expect(source).not.toMatch(/var\(|class=/);

  await user.type('up', 'has population');
  await eventually(() => title(user)).toBe('Population against gdp');
  await eventually(() =>
    user.answer
      .getByRole('img', { name: /^Scatter/ })
      .locator('circle')
      .count(),
  ).toBe(4);
  expect(await faultsIn(user.page, '.answer')).toEqual([]);
  await user.changing(() => user.button('Bars').click());
  await user.changing(() => user.answer.getByLabel('What to show').selectOption('Gdp by country'));

  await user.page.reload();
  await user.page.getByText('This question needs').or(user.answer).waitFor();
  await user.drop(files);
  await eventually(() => title(user)).toBe('Gdp by country');
});

test('lines and histograms take in the whole answer, and bars say what they leave out', async () => {
  const day = (n) => new Date(Date.UTC(2020, 0, 1 + n)).toISOString().slice(0, 10);
  const days = Array.from({ length: 400 }, (_, n) => `:d${n} a :Day ; :date "${day(n)}"^^xsd:date ; :rain ${n % 40} .`);
  const user = await app.visitWith({ 'rain.ttl': PREFIXES + days.join('\n') });
  await user.type('a Day', 'has date', 'up', 'has rain');
  await user.changing(() => user.button('Chart').click());
  await eventually(() =>
    user.answer
      .getByRole('img', { name: /^Lines: Rain by date/ })
      .locator('circle')
      .count(),
  ).toBe(400);

  await user.changing(() => user.button('Histogram').click());
  const bins = () =>
    user.answer
      .getByRole('img', { name: /^Histogram/ })
      .locator('title')
      .allTextContents();
  const total = async () => (await bins()).reduce((sum, text) => sum + Number(/days: (\d+)$/.exec(text)[1]), 0);
  await eventually(total).toBe(400);
  await user.changing(() => user.answer.getByLabel('What to show').selectOption('Spread of date'));
  await eventually(() => title(user)).toBe('Spread of date');
  expect(await total()).toBe(400);

  await user.changing(() => user.button('Bars').click());
  await eventually(() => notes(user)).toEqual(['Only the 50 highest of 400 are drawn.']);
  expect((await savedSvg(user.page, user.answer)).texts).toContain('Only the 50 highest of 400 are drawn.');
});

test('a map needs no network until its tiles are asked for, and shows names as text', async () => {
  const data = `${PREFIXES} :a a :Site ; rdfs:label "${MARKUP}" ; :spot "Point(2.35 48.85)" ; :tag 1, 2 .
    :b a :Site ; :spot "<http://example.org/moon> Point(1 1)" ; :tag 1 .`;
  const user = await app.visitWith({ 'sites.ttl': data });
  await user.type('a Site', 'has spot', 'up', 'has tag');
  await user.changing(() => user.button('Map').click());
  const map = user.answer.getByRole('region', { name: /^Map/ });
  await map.getByRole('link', { name: 'Natural Earth' }).waitFor();
  expect(await title(user)).toMatch(/^1 place/);
  expect(await notes(user)).toEqual(['Left out: 1 with no position on Earth.']);
  expect(await map.locator('path.land').count()).toBeGreaterThan(200);
  await map.hover();
  await eventually(() => map.getByRole('tooltip').innerText()).toContain(MARKUP);
  expect(await faultsIn(user.page, '.answer')).toEqual([]);

  await user.page.route('https://tile.openstreetmap.org/**', sendPixel);
  await user.button('Street map').click();
  await map.locator('img.leaflet-tile-loaded').first().waitFor();
  await map.getByRole('link', { name: 'OpenStreetMap' }).waitFor();
  await user.page.route('https://tile.openstreetmap.org/**', (route) => route.abort());
  await map.getByRole('button', { name: 'Zoom in' }).click();
  await eventually(() => notes(user)).toEqual([expect.stringContaining('The street map did not load.')]);
});

test('a gallery captions each picture, owns up to a broken one, and shows more on request', async () => {
  const works = Array.from({ length: 130 }, (_, n) => `:w${n} a :Work ; :image <${app.site.origin}/art/${n}.png> .`);
  const user = await app.visitWith({ 'art.ttl': `${PREFIXES}${works.join('\n')} :w0 rdfs:label "${MARKUP}" .` });
  await user.page.route(/\/art\/[1-9]/, sendPixel);
  await user.type('a Work', 'has image');
  await user.changing(() => user.button('Gallery').click());
  await eventually(() => title(user)).toBe('120 pictures');
  expect(await notes(user)).toEqual(['Drawn from only the first 120 rows of the answer.']);
  await eventually(() => user.answer.getByRole('link', { name: MARKUP }).innerText()).toContain('did not load');
  expect(await faultsIn(user.page, '.answer')).toEqual([]);

  await user.answer.getByRole('button', { name: 'Show more' }).click();
  await eventually(() => title(user)).toBe('130 pictures');
  expect(await notes(user)).toEqual([]);
});
