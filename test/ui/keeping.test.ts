import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, useApp } from './app.ts';
import { ATLAS, PREFIXES } from './fixtures.ts';

const app = useApp();

const entries = (user) => user.page.locator('.entry > span').allInnerTexts();
const dialog = (user) => user.page.getByRole('dialog');

async function save(user, name) {
  await user.button('Saved queries').first().click();
  await user.page.keyboard.type(`${name}\n`);
}

async function exported(user) {
  const button = dialog(user).getByRole('button', { name: 'Export' });
  const [download] = await Promise.all([user.page.waitForEvent('download'), button.click()]);
  return readFileSync(await download.path());
}

/** The names of the files of which the browser has a copy. */
function copies({ page }) {
  return page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    if (!(await indexedDB.databases()).length) return [];
    const database = await result(indexedDB.open('querent'));
    return result(database.transaction('files-1').objectStore('files-1').getAllKeys());
  });
}

test('a saved query opens later with its file, and goes to another browser in an export', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.type('a Country', 'has gdp', '> 90');
  await save(user, 'Rich');
  await user.button('Delete Rich').click();
  expect(await entries(user)).toEqual([]);
  await dialog(user).getByRole('button', { name: 'Undo' }).click();
  const buffer = await exported(user);
  await eventually(() => copies(user)).toEqual(['atlas.ttl']);

  await user.page.goto(app.site.url);
  await user.button('Saved queries').click();
  await user.changing(() => user.button(/^Rich/).click());
  await eventually(() => user.rows()).toEqual([['Arden', '100']]);

  const other = await app.visit();
  await other.button('Saved queries').click();
  const input = dialog(other).locator('input[type="file"]');
  await input.setInputFiles({ name: 'notes.json', mimeType: '', buffer: Buffer.from('{}') });
  await eventually(() => other.alert.innerText()).toContain('Nothing was imported');
  await input.setInputFiles({ name: 'saved.json', mimeType: '', buffer });
  await other.button(/^Rich/).click();
  await other.page.getByText('This question needs atlas.ttl').waitFor();
  expect(await other.sentence()).toBe(await user.sentence());
});

test('a file survives a reload with its encoding, is a recent source, and goes when it is forgotten', async () => {
  const user = await app.visit();
  await user.button(/^Choose data/).click();
  const buffer = Buffer.from(`${PREFIXES}:a a :Cafe ; rdfs:label "Café" .`, 'latin1');
  await dialog(user).locator('input[type="file"]').setInputFiles({ name: 'old.ttl', mimeType: '', buffer });
  await user.changing(() => user.page.getByLabel('Read it as…').selectOption('windows-1252'));
  await user.type('a Cafe');
  await eventually(() => copies(user)).toEqual(['old.ttl']);
  await user.page.reload();
  await eventually(() => user.rows()).toEqual([['Café']]);
  expect(await user.button(/^Choose data/).innerText()).toMatch(/old\.ttl\s+copy/);

  await user.changing(() => user.drop({ 'atlas.ttl': ATLAS }));
  await user.button(/^Choose data/).click();
  expect(await entries(user)).toEqual(['atlas.ttl', 'old.ttl']);
  await user.button('Forget atlas.ttl').click();
  await user.changing(() => user.button(/^old\.ttl/).click());
  await user.type('a Cafe');
  expect(await user.rows()).toEqual([['Café']]);
  await eventually(() => copies(user)).toEqual(['old.ttl']);
});

test('blocked storage is announced, and what was saved can still be exported', async () => {
  function block() {
    for (const name of ['localStorage', 'indexedDB']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    }
  }
  const user = await app.visitWith({ 'atlas.ttl': ATLAS }, { prepare: block });
  await user.page.getByText('it has no copy of atlas.ttl').waitFor();
  await user.type('a Country');
  await save(user, 'Countries');
  await dialog(user).getByText('The browser’s storage is blocked.').waitFor();
  expect(JSON.parse(await exported(user)).queries).toMatchObject([{ name: 'Countries' }]);
});

test('a query that full storage refused is stored once there is room, and other tabs see it', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS });
  await user.type('a Country');
  await user.page.evaluate(() => {
    for (let size = 1 << 23; size > 0; size >>= 1) {
      try {
        localStorage.setItem(`filler ${size}`, 'x'.repeat(size));
      } catch {
        // A smaller piece may fit.
      }
    }
  });
  await save(user, 'Refused');
  await dialog(user).getByText('The browser’s storage is full.').waitFor();

  await user.page.evaluate(() => {
    for (const key of Object.keys(localStorage)) if (key.startsWith('filler')) localStorage.removeItem(key);
  });
  await user.page.keyboard.type('Stored\n');
  await eventually(() => user.page.getByText('storage is full').count()).toBe(0);
  const tab = await user.page.context().newPage();
  await tab.goto(user.page.url());
  await tab.getByRole('button', { name: 'Saved queries' }).click();
  await user.button('Delete Stored').click();
  await eventually(() => entries({ page: tab })).toEqual(['Refused']);
});

test('what a later release stored is not written over', async () => {
  const prepare = () => localStorage.setItem('querent.saved', '{"format":"querent-saved","version":2}');
  const user = await app.visitWith({ 'atlas.ttl': ATLAS }, { prepare });
  await user.type('a Country');
  await save(user, 'Countries');
  await dialog(user).getByText('of version 2').waitFor();
  expect(await user.page.evaluate(() => JSON.parse(localStorage.getItem('querent.saved')).version)).toBe(2);
});
