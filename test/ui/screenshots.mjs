// Remakes docs/images from the demo. Run "npm run build" first, then "node test/ui/screenshots.mjs".
import { fileURLToPath } from 'node:url';
import { launchChromium } from './chromium.mjs';
import { startSite } from './site.mjs';
import { User } from './user.mjs';

const SCENES = {
  start: {},
  app: {
    steps:
      'a Country; has continent; is South America; up; has language; up; has neighbour; up; ' +
      'has city; has population; highest; at city',
  },
  summary: {
    steps: 'a Country; has continent; up; has population; sum; per continent; highest',
    colorScheme: 'dark',
    showsSparql: true,
  },
};

const [site, browser] = await Promise.all([startSite(), launchChromium()]);
try {
  for (const [name, { steps, colorScheme, showsSparql }] of Object.entries(SCENES)) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, deviceScaleFactor: 1.5, colorScheme });
    const user = new User(page);
    await page.goto(site.url);
    await user.type(...(steps?.split('; ') ?? []));
    if (showsSparql) {
      await user.button('SPARQL').click();
      await page.getByText('SELECT').first().waitFor();
    }
    await user.settle();
    await page.screenshot({ path: fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url)) });
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}
