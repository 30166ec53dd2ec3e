import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { useApp } from './app.ts';
import { ATLAS } from './fixtures.ts';

const app = useApp();

async function violations({ page }) {
  const results = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'])
    .analyze();
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}

test.each(['light', 'dark'])('axe finds nothing on any screen in the %s theme', async (colorScheme) => {
  const user = await app.visit(app.site.url, { colorScheme });
  await user.settle();
  expect(await violations(user)).toEqual([]);

  await user.button(/^Choose data/).click();
  await user.page.getByText('Sign in', { exact: true }).click();
  expect(await violations(user)).toEqual([]);

  await user.changing(() => user.drop({ 'atlas.ttl': ATLAS }));
  await user.type('a Country', 'has city', 'at country', 'has gdp', '> 10', 'sum', 'at country');
  await user.button('SPARQL').click();
  await user.page.getByRole('textbox', { name: 'SPARQL query' }).getByText('SELECT').first().waitFor();
  await user.search.press('ArrowDown');
  expect(await violations(user)).toEqual([]);

  await user.changing(() => user.button('Flat').click());
  await user.drop({ 'broken.ttl': 'no RDF at all' });
  await user.alert.waitFor();
  await user.answer.getByRole('link', { name: 'Ash' }).click();
  expect(await violations(user)).toEqual([]);
});

test('the focus moves through the sentence by keyboard, and is announced with the count', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.type('a Country', 'has city');
  const announced = () => user.page.locator('[aria-live]').allTextContents();
  expect(await announced()).toEqual([expect.stringMatching(/has a city\. The focus is on city\.$/), '4 countries']);

  for (const key of ['Shift+Tab', 'Shift+Tab', 'Home', 'ArrowRight']) await user.page.keyboard.press(key);
  await user.changing(() => user.page.keyboard.press('Enter'));
  expect((await announced())[0]).toMatch(/The focus is on country\.$/);
  expect(await user.search.evaluate((input) => input === document.activeElement)).toBe(true);
});

test('on a phone, nothing is wider than the screen and a step does not raise the keyboard', async () => {
  const user = await app.visit(app.site.url, { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });
  await user.pick('Types', 'a Country');
  await user.pick('Properties', 'has language');
  expect(await user.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await user.search.evaluate((input) => input === document.activeElement)).toBe(false);
  expect((await user.rows()).length).toBeGreaterThan(3);
});
