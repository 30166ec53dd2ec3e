import { expect, test } from 'vitest';
import { eventually, useApp } from './app.ts';
import { ATLAS } from './fixtures.ts';

const app = useApp();

const hasKeyboard = (locator) => locator.evaluate((element) => element === document.activeElement);
const held = ({ page }) => page.evaluate(() => document.activeElement.textContent);
const announced = ({ page }) => page.locator('[aria-live]').allTextContents();

async function press({ page }, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test('a grouped query is built, undone and redone by keyboard alone, and each change is announced', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  const enter = (words) => user.changing(() => user.page.keyboard.type(`${words}\n`));
  await enter('country');
  await enter('continent');
  await user.changing(() => press(user, 'ArrowLeft'));
  await user.changing(() => press(user, 'ArrowLeft'));
  expect(await announced(user)).toEqual([expect.stringMatching(/The focus is on country\.$/), '4 countries']);
  for (const words of ['population', 'total', 'for each continent']) await enter(words);
  const totals = [
    ['North', '7,000'],
    ['South', '10,000'],
  ];
  expect(await user.rows()).toEqual(totals);
  expect(await announced(user)).toEqual([expect.stringContaining('for each continent'), '2 continents']);

  await user.changing(() => press(user, 'Control+z'));
  await eventually(() => user.rows()).toEqual([['17,000']]);
  await press(user, 'Control+Shift+z');
  await eventually(() => user.rows()).toEqual(totals);
});

test('in the sentence, the keyboard puts the focus on a phrase or deletes it', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.type('a Country', 'has city');
  await press(user, 'Shift+Tab', 'Shift+Tab', 'Home', 'ArrowRight');
  await user.changing(() => press(user, 'Enter'));
  expect((await announced(user))[0]).toMatch(/The focus is on country\.$/);
  expect(await hasKeyboard(user.search)).toBe(true);

  await press(user, 'Shift+Tab', 'Shift+Tab', 'End');
  await user.changing(() => press(user, 'Delete'));
  expect(await user.sentence()).toBe('Give me every country');
});

test('the keyboard reaches every row of the table and a description, and Escape leads back', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.type('of city');
  while (!(await user.answer.getByRole('grid').evaluate((grid) => grid.matches(':focus-within'))))
    await press(user, 'Tab');
  await press(user, 'ArrowDown', 'End');
  expect(await held(user)).toBe('Arden');
  await press(user, 'PageDown');
  await eventually(() => held(user)).toBe('Town07');
  await press(user, 'Control+End');
  await eventually(() => held(user)).toBe('Town70');

  await press(user, 'Enter');
  await eventually(() => hasKeyboard(user.page.getByRole('heading', { name: 'Town70', exact: true }))).toBe(true);
  await press(user, 'Escape', 'ArrowUp');
  expect(await held(user)).toBe('Town69');
  await press(user, 'Escape');
  expect(await hasKeyboard(user.search)).toBe(true);
});
