import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../src/cli/serve.ts';
import { decodeLink } from '../../src/query/link.ts';
import { readCollection } from '../../src/ui/keeping/collection.ts';
import { endpoint } from '../source/server.ts';
import { eventually, useApp } from './app.ts';
import { ATLAS, PREFIXES } from './fixtures.ts';
import { APP } from './site.mjs';

const app = useApp();

async function submit(user, field, address) {
  if (!(await user.page.getByRole('dialog').count()))
    await user
      .button(/^Choose data/)
      .first()
      .click();
  await user.page.getByLabel(field).fill(address);
  await user.page.getByLabel(field).press('Enter');
}

test('elsewhere, a link to local files keeps its question and asks for them', async () => {
  const more = `${PREFIXES}:Elba a :Country .`;
  const author = await app.visit();
  await author.changing(() => author.drop({ 'atlas.ttl': ATLAS, 'more.ttl': more }));
  await author.type('a Country');
  const user = await app.visit(author.page.url());
  await user.page.getByText('This question needs atlas.ttl and more.ttl').waitFor();
  expect(await user.sentence()).toBe('Give me every country');

  await user.drop({ 'atlas.ttl': ATLAS });
  await user.page.getByText('This question needs more.ttl').waitFor();
  const [chooser] = await Promise.all([user.page.waitForEvent('filechooser'), user.button('Choose files').click()]);
  await chooser.setFiles({ name: 'more.ttl', mimeType: 'text/turtle', buffer: Buffer.from(more) });
  await eventually(() => user.count()).toBe('5 countries');
});

test('a bad file, an unreachable endpoint and a damaged link each say what is wrong, and nothing is lost', async () => {
  const closed = createServer();
  await once(closed.listen(0, '127.0.0.1'), 'listening');
  const nowhere = `http://127.0.0.1:${closed.address().port}/sparql`;
  closed.close();
  const user = await app.visitWith({ 'atlas.ttl': ATLAS }, { allow: [nowhere] });
  await user.type('a Country');
  const link = user.page.url();

  await user.drop({ 'broken.ttl': `${PREFIXES}:a :b :c .\n:a :b ; ; nonsense` });
  await eventually(() => user.alert.innerText()).toMatch(/broken\.ttl.*line 5/is);
  await submit(user, 'SPARQL endpoint', nowhere);
  await eventually(() => user.alert.innerText()).toContain(new URL(nowhere).host);
  await user.button('Close').click();
  await user.button('Dismiss').click();
  expect(user.page.url()).toBe(link);

  await user.page.goto(link.slice(0, -9));
  await eventually(() => user.alert.innerText()).toContain('The link is damaged');
  await user.type('is Dune');
  expect(await user.rows()).toEqual([['Dune']]);
  expect(await user.alert.count()).toBe(0);
});

test('a file on the web opens by its URL and from the link, and its graphs can be chosen', async () => {
  const trig = `${PREFIXES}:old { :Arden a :Country } :new { :Borea a :Country . :Calor a :Country }`;
  app.site.routes.set('/atlas.trig', (_request, response) => response.end(trig));
  const user = await app.visit();
  await user.changing(() => submit(user, 'File on the web', `${app.site.origin}/atlas.trig`));
  await user.changing(() => user.page.keyboard.type('a Country\n'));
  expect(await user.count()).toBe('3 countries');

  await user.button(/^Choose data/).click();
  await user.page.getByText('Named graphs: all').click();
  await user.page.getByLabel('http://example.org/new').check();
  await user.changing(() => user.button('Query 1 graph').click());
  await user.page.reload();
  await eventually(() => user.rows()).toEqual([['Borea'], ['Calor']]);
});

test('a token goes to its endpoint and never into storage or the link, which asks for it again', async () => {
  const headers = { 'access-control-allow-origin': '*', 'access-control-allow-headers': 'authorization' };
  const { url } = await endpoint({
    data: ATLAS,
    headers,
    misbehave: (request, response) =>
      request.headers.authorization !== 'Bearer sesame' &&
      response.writeHead(request.method === 'OPTIONS' ? 204 : 401, headers).end(),
  });
  const user = await app.visit(app.site.url, { allow: [url] });
  async function signIn() {
    await user
      .button(/^Choose data/)
      .first()
      .click();
    await user.page.getByText('Sign in', { exact: true }).click();
    await user.page.getByLabel('Or a token').fill('sesame');
    await submit(user, 'SPARQL endpoint', url);
  }
  await user.changing(signIn);
  await user.type('a Country');
  expect(decodeLink(user.page.url()).origin).toEqual({ kind: 'endpoint', url });
  const { sources } = readCollection(await user.page.evaluate(() => localStorage.getItem('querent.saved')));
  expect(sources).toEqual([{ kind: 'endpoint', url }]);

  await user.page.reload();
  await user.alert.waitFor();
  expect(await user.sentence()).toBe('Give me every country');
  await signIn();
  await eventually(() => user.count()).toBe('4 countries');
});

test('the app opens on the file or the endpoint that `querent serve` was given', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'querent-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'atlas.ttl'), ATLAS);
  for (const source of [{ data: [join(folder, 'atlas.ttl')] }, { endpoint: (await endpoint({ data: ATLAS })).url }]) {
    const served = await serve({ ...source, port: 0, app: APP });
    onTestFinished(() => served.close());
    const user = await app.visit(served.url);
    await user.type('a Country');
    await user.page.reload();
    await eventually(() => user.count()).toBe('4 countries');
  }
});
