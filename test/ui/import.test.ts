import { expect, test } from 'vitest';
import { decodeLink } from '../../src/query/link.ts';
import { endpoint } from '../source/server.ts';
import { eventually, useApp } from './app.ts';
import { ATLAS } from './fixtures.ts';
import { faultsIn } from './looks.ts';

const app = useApp();
const PREFIX = 'PREFIX : <http://example.org/>\n';
const CORS = { 'access-control-allow-origin': '*' };

function paste(field, text) {
  return field.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

const notices = ({ page }) => page.getByRole('region', { name: 'Question' }).locator('.notice').allInnerTexts();

const sparklis = (url, name = 'Country') =>
  `?endpoint=${encodeURIComponent(url)}&sparklis-query=` +
  encodeURIComponent(`[VId]Return(Det(An(1,Modif(Select,Unordered),Class("http://example.org/${name}")),None))`);

test('pasted SPARQL becomes a sentence to refine, with its notes, and undo brings back the earlier one', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.type('a Continent');
  const query = `${PREFIX}SELECT ?country ?wealth ?typo { ?country a :Country ; :gdp ?wealth }`;
  await user.changing(() => paste(user.search, query));
  await eventually(() => user.headers()).toEqual(['country', 'wealth']);
  expect(await notices(user)).toEqual([expect.stringContaining('?typo never has a value')]);
  expect(await faultsIn(user.page, '.question')).toEqual([]);

  await user.clickPhrase(/gdp/);
  await user.type('> 50');
  expect(await user.count()).toBe('2 countries');
  await user.changing(() => user.button('Undo').click());
  await user.changing(() => user.button('Undo').click());
  expect([await user.sentence(), await notices(user)]).toEqual(['Give me every continent', []]);
});

test('edited SPARQL becomes a sentence, before or after it is run; what has none is named, and runs as written', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  const editor = user.page.getByRole('textbox', { name: 'SPARQL query' });
  await user.runSparql(`${PREFIX}SELECT ?continent { ?continent a :Continent }`);
  await user.page.locator('.notice').getByRole('button', { name: 'Make it a sentence' }).click();
  await eventually(() => user.sentence()).toBe('Give me every continent');

  async function toSentence(text) {
    await editor.fill(text);
    await user.changing(() => user.page.locator('.editor-tools').getByText('Make it a sentence').click());
  }
  await toSentence(`${PREFIX}SELECT ?country { ?country a :Country }`);
  expect([await user.sentence(), await user.count()]).toEqual(['Give me every country', '4 countries']);

  await toSentence(`${PREFIX}SELECT ?continent { ?continent a :Continent FILTER (RAND() < 2) }`);
  await eventually(() => notices(user)).toEqual([expect.stringMatching(/no sentence for .*RAND.*runs as written/)]);
  expect([await user.count(), await user.button('Make it a sentence').count()]).toEqual(['2 rows', 0]);

  await toSentence('SELECT ?x {\n ?x ?y }');
  await eventually(() => user.alert.innerText()).toMatch(/line 2/i);
  expect(await editor.innerText()).toContain('?x ?y }');
});

test('a Sparklis link opens with its endpoint, as the query string or pasted, and a damaged one says so', async () => {
  const [one, other] = await Promise.all([1, 2].map(() => endpoint({ data: ATLAS, headers: CORS })));
  const user = await app.visit(app.site.url + sparklis(one.url), { allow: [one.url, other.url] });
  await eventually(() => user.count()).toBe('4 countries');
  expect(new URL(user.page.url()).search).toBe('');
  expect(decodeLink(user.page.url()).origin).toEqual({ kind: 'endpoint', url: one.url });

  await paste(user.search, `https://example.org/osparklis.html${sparklis(other.url, 'Continent')}`);
  await eventually(() => user.count()).toBe('2 continents');
  expect(decodeLink(user.page.url()).origin.url).toBe(other.url);

  await paste(user.search, sparklis(one.url).slice(0, -12));
  await eventually(() => user.alert.innerText()).toMatch(/did not open.*Sparklis link/);
  await user.button('Undo').click();
  await eventually(() => user.count()).toBe('4 countries');

  await user.page.goto(app.site.url + sparklis(one.url).slice(0, -12));
  await eventually(() => user.alert.innerText()).toMatch(/Sparklis link/);
});
