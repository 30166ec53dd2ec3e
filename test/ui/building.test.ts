import { expect, test } from 'vitest';
import { eventually, useApp } from './app.ts';
import { ATLAS } from './fixtures.ts';

const app = useApp();

test('a query built by clicks alone has its sentence and nested answer, here and wherever its link is opened', async () => {
  const user = await app.visit(app.site.url, { permissions: ['clipboard-read', 'clipboard-write'] });
  await user.pick('Types', 'a Country');
  await user.pick('Properties', 'has currency');
  await user.pick('Values', 'is Swiss franc');
  await user.clickPhrase('country');
  await user.pick('Properties', 'has language');

  const sentence = await user.sentence();
  const rows = await user.rows();
  expect(sentence).toMatch(/^Give me every country .*currency.* Swiss franc .*language$/);
  expect(await user.count()).toBe('2 countries');
  expect(await user.headers()).toContain('languages');
  expect(rows.map((row) => [row[0], row.at(-1).flat().sort()])).toEqual([
    ['Liechtenstein', ['German']],
    ['Switzerland', ['French', 'Italian', 'Romansh', 'Swiss German']],
  ]);

  await user.button('Copy link').click();
  await eventually(() => user.page.evaluate(() => navigator.clipboard.readText())).toBe(user.page.url());
  const friend = await app.visit(user.page.url());
  await eventually(() => friend.rows()).toEqual(rows);
  expect(await friend.sentence()).toBe(sentence);
  expect(await friend.page.title()).toBe(`${sentence} · Querent`);
  expect(await friend.page.locator('.phrase[aria-current="true"]').innerText()).toContain('language');
});

test('Back undoes edits and passes over moves of the focus, also after a reload', async () => {
  const user = await app.visit();
  await user.type('a Continent');
  const first = await user.sentence();
  await user.type('of continent');
  await user.clickPhrase('continent');
  await user.changing(() => user.button('Flat').click());
  const second = await user.sentence();

  await user.page.reload();
  await user.settle();
  await eventually(() => user.sentence()).toBe(second);
  expect(await user.button('Flat').getAttribute('aria-pressed')).toBe('true');
  await user.page.goBack();
  await eventually(() => user.sentence()).toBe(first);
  await user.button('Redo').click();
  await eventually(() => user.sentence()).toBe(second);
  await user.changing(() => user.button('New question').click());
  await user.button('Undo').click();
  await eventually(() => user.sentence()).toBe(second);
});

test('Redo is on offer wherever a later edit lies ahead, and no longer once another is made', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.type('a Country', 'has population', 'highest');
  const canRedo = () => user.button('Redo').isEnabled();
  expect(await canRedo()).toBe(false);
  await user.changing(() => user.page.evaluate(() => history.go(-2)));
  await user.changing(() => user.button('Redo').click());
  await user.page.reload();
  await user.settle();
  expect(await canRedo()).toBe(true);
  await user.type('lowest');
  expect(await canRedo()).toBe(false);
});

test('the average GDP per head of each continent is built by clicks, and stays in view while it is sorted', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.pick('Types', 'a Country');
  for (const property of ['continent', 'population']) {
    await user.pick('Properties', `has ${property}`);
    await user.clickPhrase('country');
  }
  await user.pick('Properties', 'has gdp');
  await user.pick('Functions', 'apply *');
  await user.type('1000000');
  await user.pick('Functions', 'apply /');
  await user.pick('Columns', 'use population');
  await user.pick('Summaries', 'average');
  await user.pick('Columns', 'per continent');
  const [north, south] = [
    ['North', '30,000'],
    ['South', '3,000'],
  ];
  expect(await user.rows()).toEqual([north, south]);

  await user.button('Arrange continent').click();
  await user.changing(() => user.choose('Sort, highest first'));
  expect(await user.rows()).toEqual([south, north]);

  await user.clickPhrase('country');
  expect(await user.count()).toBe('4 countries');
  expect((await user.page.locator('.phrase.waiting').allInnerTexts()).join(' ')).toContain('average');
  await user.changing(() => user.button('Answer the whole sentence').click());
  expect(await user.rows()).toEqual([south, north]);
});

test('the search box has the keyboard throughout, and lines typed ahead of their lists apply in order', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.page.keyboard.type('country\nhas population\n> 1500\nhighest\n');
  await eventually(() => user.rows()).toEqual([
    ['Calor', '9,000'],
    ['Arden', '5,000'],
    ['Borea', '2,000'],
  ]);

  await user.page.keyboard.type('at country\nhas wingspan\n');
  await eventually(() => user.alert.innerText()).toContain('wingspan');
  expect(await user.search.inputValue()).toBe('has wingspan');
  expect(await user.count()).toBe('3 countries');
});

test('a suggestion that needs more starts its line, and a part is deleted at the focus', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.type('a Country');
  await (await user.find('Filters', 'contains ')).click();
  await user.changing(() => user.page.keyboard.type('ore\n'));
  expect(await user.rows()).toEqual([['Borea']]);

  await user.clickPhrase('ore');
  await user.changing(() => user.button('Delete the focused part').click());
  expect(await user.sentence()).toBe('Give me every country');
});

test('several values are ticked and kept at once', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.type('a Country');
  await (await user.find('Values', 'is Arden')).locator('.tick').click();
  await user.search.fill('dune');
  await user.settle();
  await user.search.press('Shift+Enter');
  await user.changing(() => user.button('Keep any of these 2').click());
  expect(await user.sentence()).toContain('Arden or Dune');
  expect(await user.rows()).toEqual([['Arden'], ['Dune']]);
});

test('every example opens with a click and has an answer', async () => {
  const user = await app.visit();
  await user.settle();
  const examples = await user.page.locator('.examples button').allInnerTexts();
  expect(examples.length).toBeGreaterThan(2);
  for (const example of examples) {
    await user.changing(() => user.button(example).click());
    expect(await user.count(), example).toMatch(/^([4-9]|[\d,]{2,}) /);
    await user.changing(() => user.button('New question').click());
  }
});
