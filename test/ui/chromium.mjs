// Starts the Chromium that QUERENT_CHROMIUM names, else one on PATH, else the one that an npm package carries.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

export async function launchChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  const executablePath = process.env.QUERENT_CHROMIUM || onPath;
  if (executablePath) return chromium.launch({ executablePath });
  if (process.platform === 'linux') return launchPackaged();
  return chromium.launch({ channel: 'chrome' });
}

/** The package unpacks into the temporary folder. Each process gives it a folder of its own, or they would race. */
async function launchPackaged() {
  const folder = mkdtempSync(join(tmpdir(), 'querent-chromium-'));
  const settings = { ...process.env };
  // Only where it takes itself to be on AWS Lambda does it unpack the libraries that a bare system lacks.
  Object.assign(process.env, { TMPDIR: folder, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' });
  let executablePath;
  try {
    executablePath = await (await import('@sparticuz/chromium')).default.executablePath();
  } finally {
    for (const name of Object.keys(process.env)) if (!(name in settings)) delete process.env[name];
    Object.assign(process.env, settings);
  }
  const fonts = join(folder, 'fonts.conf');
  writeFileSync(fonts, `<fontconfig><dir>${folder}/fonts</dir><cachedir>${folder}/cache</cachedir></fontconfig>`);
  const env = { ...settings, LD_LIBRARY_PATH: join(folder, 'al2023', 'lib'), FONTCONFIG_FILE: fonts };
  const browser = await chromium.launch({ executablePath, env });
  return browser.on('disconnected', () => rmSync(folder, { recursive: true, force: true }));
}
