import { expect, test } from 'vitest';
import { encodeLink } from '../../src/query/link.ts';
import { endpoint } from '../source/server.ts';
import { eventually, useApp } from './app.ts';
import { ATLAS } from './fixtures.ts';

const app = useApp();

/** Runs in the page, and counts the messages to the store and its replies. */
function countMessages() {
  const post = Worker.prototype.postMessage;
  window.messages = { sent: 0, waiting: 0 };
  Worker.prototype.postMessage = function (...args) {
    window.messages.sent++;
    window.messages.waiting++;
    this.addEventListener('message', () => window.messages.waiting--, { once: true });
    post.apply(this, args);
  };
}

test('the suggestion under the pointer is answered before it is picked, and changes nothing meanwhile', async () => {
  const user = await app.visitWith({ 'atlas.ttl': ATLAS }, { prepare: countMessages });
  const messages = () => user.page.evaluate(() => window.messages);
  const option = await user.find('Types', 'a Country');
  const [before, address] = [await messages(), user.page.url()];
  await option.hover();
  await eventually(async () => (await messages()).sent).toBeGreaterThan(before.sent);
  await eventually(async () => (await messages()).waiting).toBe(0);
  expect(user.page.url()).toBe(address);

  const guessed = await messages();
  await user.changing(() => option.click());
  expect(await user.count()).toBe('4 countries');
  expect(await messages()).toEqual(guessed);
});

test('an endpoint is never asked on a guess', async () => {
  const { url, requests } = await endpoint({ data: ATLAS, headers: { 'access-control-allow-origin': '*' } });
  const user = await app.visit(app.site.url + encodeLink({ origin: { kind: 'endpoint', url } }), { allow: [url] });
  const option = await user.find('Types', 'a Country');
  const asked = requests.length;
  await option.hover();
  await user.page.waitForTimeout(500);
  expect(requests).toHaveLength(asked);
});
