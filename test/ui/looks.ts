import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';

const TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

/** What axe finds wrong in a part of the page, in the light theme and in the dark. */
export async function faultsIn(page, selector) {
  const faults = [];
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).include(selector).withTags(TAGS).analyze();
    faults.push(...violations.flatMap(({ id, nodes }) => nodes.map((node) => `${colorScheme} ${id}: ${node.html}`)));
  }
  return faults;
}

/** Saves the picture in an area. Gives the file's name, its source, and the texts that a viewer finds in it. */
export async function savedSvg(page, area) {
  const saving = page.waitForEvent('download');
  await area.getByRole('button', { name: 'Save as SVG' }).click();
  const download = await saving;
  const source = readFileSync(await download.path(), 'utf8');
  const texts = await page.evaluate(async (svg) => {
    await Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` }).decode();
    const file = new DOMParser().parseFromString(svg, 'image/svg+xml');
    return [...file.querySelectorAll('text')].map((text) => text.textContent.trim());
  }, source);
  return { name: download.suggestedFilename(), source, texts };
}
