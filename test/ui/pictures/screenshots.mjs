// Remakes the images of docs/pictures.md. Run "npm run build" first, then "node test/ui/pictures/screenshots.mjs".
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../chromium.mjs';
import { startSite } from '../site.mjs';
import { User } from '../user.mjs';

const SCENES = {
  chart: [
    'a Country; has continent; up; has population; sum; per continent; highest',
    'Chart',
    '.answer',
    '.chart svg',
  ],
  map: ['a City; has population; > 1000000; up; has lat; up; has long', 'Map', '.answer', '.map canvas'],
  diagram: [
    'a Country; has continent; is Europe; up; has capital; has country; same country; at country; ' +
      'has city; optional; has population; at country; has neighbour; has language; is German; at neighbour; not',
    'Diagram',
    '.question',
    '.diagram svg',
  ],
};

const [site, browser] = await Promise.all([startSite(), launchChromium()]);
try {
  for (const [name, [steps, button, pane, picture]] of Object.entries(SCENES)) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 760 }, deviceScaleFactor: 1.5 });
    const user = new User(page);
    await page.goto(site.url);
    await user.type(...steps.split('; '));
    await user.button(button).click();
    await page.locator(picture).waitFor();
    await user.settle();
    await page.mouse.move(0, 0);
    const path = fileURLToPath(new URL(`../../../docs/images/${name}.png`, import.meta.url));
    await page.locator(pane).screenshot({ path });
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}
