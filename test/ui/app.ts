import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.mjs';
import { startSite } from './site.mjs';
import { User } from './user.mjs';

const PATIENCE = 45_000;

/** Expects a value to come, however slow the machine. */
export const eventually = (read) => expect.poll(read, { timeout: PATIENCE });

/**
 * A browser and the built app for the tests of one file. A test fails if its page throws, or asks anything of
 * another origin than the app's and those in `allow`.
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

  async function visit(url = app.site.url, { allow = [], ...options } = {}) {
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

  /** Opens the app and drops files on it. */
  async function visitWith(files, options = {}) {
    const user = await visit(app.site.url, options);
    await user.changing(() => user.drop(files));
    return user;
  }

  return app;
}
