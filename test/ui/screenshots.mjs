// Follows docs/tutorial.md and remakes its images. Run "npm run build" first, then "node test/ui/screenshots.mjs".
import { fileURLToPath } from 'node:url';
import { launchChromium } from './chromium.mjs';
import { startSite } from './site.mjs';
import { User } from './user.mjs';

const [site, browser] = await Promise.all([startSite(), launchChromium()]);
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 800 }, deviceScaleFactor: 1.5 });
  const user = new User(page);
  async function shoot(name) {
    await user.settle();
    await page.mouse.move(0, 0);
    const path = fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url));
    await page.screenshot({ path, animations: 'disabled' });
  }
  await page.goto(site.url);
  await shoot('start');

  await user.type('country', 'continent', 'south america');
  await user.clickPhrase('country');
  await user.type('language', 'city', 'population', 'over 1 million', 'highest');
  await user.button('Keep').waitFor();
  await shoot('app');

  await user.type('over 50 million');
  await user.button('Remove it').first().waitFor();
  await user.changing(() => user.button('Undo the last step').click());
  await user.answer.getByRole('link', { name: 'Argentina' }).click();
  await user.button('capital').waitFor();
  await shoot('description');

  await user.changing(() => user.button('New question').click());
  await user.type('country', 'continent', 'population', 'total', 'for each continent', 'highest');
  await page.emulateMedia({ colorScheme: 'dark' });
  await user.button('SPARQL').click();
  await page.getByText('SELECT').first().waitFor();
  await shoot('summary');
} finally {
  await browser.close();
  site.close();
}
