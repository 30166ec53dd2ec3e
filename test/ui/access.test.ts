import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { useApp } from './app.ts';
import { ATLAS } from './fixtures.ts';

const app = useApp();

const TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

/** The dark theme changes colours alone, so only the rules on colour are run again for it. */
async function violations({ page }) {
  const light = await new AxeBuilder({ page }).setLegacyMode().withTags(TAGS).analyze();
  await page.emulateMedia({ colorScheme: 'dark' });
  const dark = await new AxeBuilder({ page })
    .setLegacyMode()
    .withRules(['color-contrast', 'link-in-text-block'])
    .analyze();
  await page.emulateMedia({ colorScheme: 'light' });
  return [...light.violations, ...dark.violations].flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}

test('axe finds nothing on any screen, light or dark', async () => {
  const user = await app.visit();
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
  await user.page.getByText('What points to Ash').waitFor();
  await user.button('Arrange city').click();
  expect(await violations(user)).toEqual([]);

  await user.page.keyboard.press('Escape');
  await user.changing(() => user.button('New question').click());
  await user.type('a Country', 'has gdp');
  await user.button('Keep').waitFor();
  expect(await violations(user)).toEqual([]);

  await user.type('> 1000');
  await user.button('Remove it').waitFor();
  expect(await violations(user)).toEqual([]);

  await user.button('Saved queries').click();
  await user.page.keyboard.type('Nothing\n');
  expect(await violations(user)).toEqual([]);

  await user.page.keyboard.press('Escape');
  await user.button('Keyboard').click();
  expect(await violations(user)).toEqual([]);
});

test('on a phone, nothing is wider than the screen and a step does not raise the keyboard', async () => {
  const user = await app.visit(app.site.url, { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });
  await user.pick('Types', 'a Country');
  await user.pick('Properties', 'has language');
  expect(await user.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await user.search.evaluate((input) => input === document.activeElement)).toBe(false);
  expect((await user.rows()).length).toBeGreaterThan(3);

  await user.answer.getByRole('link', { name: 'Albania', exact: true }).tap();
  await user.button('population').tap();
  await user.clickPhrase('population');
  await user.button('Keep').waitFor();
  expect((await user.page.getByRole('listbox').boundingBox()).height).toBeGreaterThan(150);
  expect(await violations(user)).toEqual([]);
});
