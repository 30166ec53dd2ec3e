import { expect, test } from 'vitest';
import { eventually, useApp } from './app.ts';
import { ATLAS, PREFIXES } from './fixtures.ts';

const app = useApp();

const names = async (user) => (await user.rows()).map(([name]) => name);

test('the search box finds a name without its accents, forgives a slip, and reads a range and a date', async () => {
  const more = `:Arden rdfs:label "Ärdèn" ; :founded "1945-05-08"^^xsd:date . :Dune :founded "1990-01-02"^^xsd:date .`;
  const user = await app.visitWith({ 'atlas.ttl': ATLAS + more });
  await user.type('arden');
  expect(await user.sentence()).toBe('Give me Ärdèn');

  await user.changing(() => user.button('New question').click());
  await user.type('contry', 'populaton', '1000-5000');
  expect(await names(user)).toEqual(['Ärdèn', 'Borea', 'Dune']);
  await user.type('founded', 'before 1950', 'year');
  expect(await user.rows()).toEqual([['Ärdèn', '5,000', '8 May 1945', '1945']]);
});

test('a range is picked on the spread of the numbers, by dragging or by keyboard', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.type('a Country', 'has population');
  const spread = user.page.getByRole('form', { name: 'Spread of population' });
  await spread.getByTitle(/^2,000 to .*: 1$/).dragTo(spread.getByTitle(/^6,000 to .*: 0$/));
  await user.changing(() => user.button('Keep').click());
  expect(await names(user)).toEqual(['Arden', 'Borea']);

  await spread.getByLabel('From', { exact: true }).press('ArrowDown');
  await user.changing(() => user.button('Keep').press('Enter'));
  expect(await names(user)).toEqual(['Arden']);
});

test('an empty answer names the clauses that emptied it, and one is relaxed', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.type('a Country', 'has continent', 'is South', 'at country', 'has gdp', '> 50');
  const culprits = user.answer.getByRole('listitem');
  await eventually(() => culprits.allInnerTexts()).toEqual([
    expect.stringMatching(/gdp is more than 50/i),
    expect.stringContaining('continent is South'),
  ]);
  await user.changing(() => culprits.last().getByRole('button', { name: 'Remove it' }).click());
  expect(await names(user)).toEqual(['Arden', 'Borea']);
});

test('a thing’s description leads to other things, and into the question', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  const description = user.page.getByRole('region', { name: 'Description' });
  const click = (name) => description.getByRole('button', { name, exact: true }).click();
  const describe = (name) => user.answer.getByRole('link', { name, exact: true }).click();
  await user.type('a Country');
  await describe('Borea');
  await eventually(() => description.innerText()).toMatch(/population\s+2,000/);
  await click('North');
  await eventually(() => description.innerText()).toMatch(/What points to North\s+continent\s+Arden\s+Borea/);
  await click('Back');
  await user.changing(() => click('population'));
  expect(await user.headers()).toEqual(['country', 'population']);

  await describe('Borea');
  await user.changing(() => click('Keep only this'));
  expect(await user.rows()).toEqual([['Borea', '2,000']]);
  await describe('Borea');
  await click('More…');
  await user.changing(() => click('Ask for all 70'));
  expect(await user.sentence()).toMatch(/^Give me Borea .*city$/);
});

test('values load as their list is scrolled, and a view that repeats less is proposed', async () => {
  const books = Array.from({ length: 260 }, (_, n) => `:b${n + 100} a :Book ; :shelf :Upper, :Lower .`);
  const user = await app.visitWith({ 'books.ttl': PREFIXES + books.join('\n') });
  await user.type('a Book');
  await user.button('Values 200+').click();
  await user.page.getByRole('listbox').evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await user.button('Values 260').waitFor();
  expect(await user.page.getByRole('listbox').evaluate((list) => list.scrollTop)).toBeGreaterThan(5000);

  await user.type('has shelf');
  await user.changing(() => user.button('View by shelf').click());
  expect(await user.count()).toBe('2 shelves');
});
