import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { encodeLink } from '../../src/query/link.ts';
import { launchChromium } from './chromium.mjs';
import { startSite } from './site.mjs';
import { User } from './user.mjs';

const PATIENCE = 45_000;

/** Expects a value to come, however slow the machine. */
export const eventually = (read) => expect.poll(read, { timeout: PATIENCE });

/**
 * A browser and the built app for the tests of one file. A test fails if its page throws, or asks anything of
 * another origin than the app's and those in `allow`. `prepare` runs in the page before the app does.
 */
export function useApp() {
  const app = { site: undefined, visit, visitWith };
  let browser: Browser;

  beforeAll(async () => {
    [app.site, browser] = await Promise.all([startSite(), launchChromium()]);
  });
  afterAll(async () => {
    await browser?.close();
    app.site?.close();
  });

  async function visit(url = app.site.url, { allow = [], prepare = undefined, ...options } = {}) {
    const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, ...options });
    context.setDefaultTimeout(PATIENCE);
    const faults = [];
    const origins = [new URL(url).origin, ...allow.map((address) => new URL(address).origin)];
    await context.route(
      ({ origin }) => !origins.includes(origin),
      (route) => {
        faults.push(`A request left for ${route.request().url()}`);
        return route.abort();
      },
    );
    if (prepare) await context.addInitScript(prepare);
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('dialog', (dialog) => {
      faults.push(`A dialog said ${dialog.message()}`);
      return dialog.dismiss();
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    return new User(page);
  }

  /** Opens the app on files. A link that asks for them spares the loading of the demo. */
  async function visitWith(files, options = {}) {
    const origin = { kind: 'files', files: Object.keys(files).map((name) => ({ name })) };
    const user = await visit(app.site.url + encodeLink({ origin }), options);
    await user.page.locator('input[type="file"]').waitFor({ state: 'attached' });
    await user.drop(files);
    await user.settle();
    return user;
  }

  return app;
}
