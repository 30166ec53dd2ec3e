import { expect, test } from 'vitest';
import { eventually, useApp } from './app.ts';
import { ATLAS } from './fixtures.ts';
import { faultsIn, savedSvg } from './looks.ts';

const app = useApp();

test('the diagram is a second view of the question: it moves the focus, follows each step, and saves', async () => {
  const user = await app.visitWith({ 'atlas.ttl': `${ATLAS} :Ardish rdfs:label "<b>Ardish</b> &\\u0001 co" .` });
  const { page } = user;
  await user.type('a Country', 'has language', 'is Ardish', 'not', 'at country', 'has city', 'optional');
  await user.changing(() => user.button('Diagram').click());
  const diagram = page.getByRole('toolbar', { name: 'Diagram of the question' });
  const part = (name) => diagram.getByRole('button', { name, exact: true });
  const parts = () => diagram.getByRole('button').evaluateAll((all) => all.map((each) => each.ariaLabel));
  const focused = () => diagram.locator('[aria-current="true"]').getAttribute('aria-label');
  await eventually(parts).toEqual([
    'country',
    'has no language',
    '<b>Ardish</b> &  co',
    'optionally has a city',
    'city',
  ]);
  expect(await focused()).toBe('city');

  await user.changing(() => part('country').click());
  await user.pick('Properties', 'has gdp');
  await user.type('sum');
  await eventually(focused).toMatch(/^the total gdp/);
  expect(await faultsIn(page, '.question')).toEqual([]);

  await diagram.locator('[tabindex="0"]').focus();
  for (const key of ['End', 'ArrowLeft']) await page.keyboard.press(key);
  await user.changing(() => page.keyboard.press('Enter'));
  expect(await focused()).toBe('optionally has a city');
  await user.changing(() => user.button('Delete the focused part').click());
  expect(await parts()).not.toContain('city');

  const { name, source, texts } = await savedSvg(page, page.getByRole('region', { name: 'Question' }));
  expect([name, ...texts]).toEqual(['diagram.svg', ...(await parts())]);
  expect(source).not.toMatch(/var\(|class=/);
});
