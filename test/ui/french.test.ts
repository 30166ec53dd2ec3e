import { expect, test } from 'vitest';
import { decodeLink } from '../../src/query/link.ts';
import { eventually, useApp } from './app.ts';
import { ATLAS } from './fixtures.ts';

const app = useApp();

const BILINGUAL = `${ATLAS}
:Country rdfs:label "country"@en, "pays"@fr . :population rdfs:label "population"@en, "population"@fr .
:Calor rdfs:label "Calor"@en, "Calorie"@fr .`;

const language = (user) => user.page.locator('html').getAttribute('lang');
const cells = (user) => user.page.locator('.cell').allTextContents();

test('French changes the sentence, the labels, the numbers and the interface, and keeps the question', async () => {
  const user = await app.visitWith({ 'atlas.ttl': BILINGUAL });
  await user.type('a Country', 'has population', '> 8000');
  const { draft } = decodeLink(user.page.url());

  await user.button('Language: English').click();
  await user.choose('Français');
  await eventually(() => cells(user)).toEqual(['Calorie', '9\u202f000']);
  expect(await user.sentence()).toMatch(/^Donne-moi .*pays/);
  expect(await language(user)).toBe('fr');
  expect(decodeLink(user.page.url())).toMatchObject({ draft, view: { lang: ['fr'] } });

  await user.button('Annuler').click();
  await eventually(() => cells(user)).toHaveLength(8);
  await user.button('Nouvelle question').click();
  await eventually(() => decodeLink(user.page.url()).view).toEqual({ lang: ['fr'] });

  await user.page.goto(app.site.url);
  await user.page.getByText('Interrogez en cliquant').waitFor();
});

test('the page opens in the browser’s language, unless the link names another', async () => {
  const user = await app.visit(app.site.url, { locale: 'fr-CA' });
  await user.button('Langue: Français').click();
  await user.choose('English');
  await user.settle();

  const other = await app.visit(user.page.url(), { locale: 'fr-CA' });
  await other.settle();
  expect(await language(other)).toBe('en');
});
