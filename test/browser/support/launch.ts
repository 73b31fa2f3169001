import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

async function findBrowser() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const installed = [...onPath, ...USUAL_PLACES].find(existsSync);
  if (installed) return installed;
  if (process.platform !== 'linux')
    throw new Error('No Chrome was found. Install it, or name it in CHROME_PATH.');
  const { default: bundled } = await import('@sparticuz/chromium');
  return bundled.executablePath();
}

export async function launch(args = []) {
  return chromium.launch({ executablePath: await findBrowser(), args: ['--disable-gpu', ...args] });
}
