import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The headless shell that npm brings comes first where it runs, because it opens a page in a quarter of the time. */
async function candidates() {
  if (process.env.CHROME_PATH) return [process.env.CHROME_PATH];
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const installed = [...onPath, ...USUAL_PLACES].filter(existsSync);
  if (process.platform !== 'linux' || process.arch !== 'x64') return installed;
  const { default: bundled } = await import('@sparticuz/chromium');
  return [await bundled.executablePath(), ...installed];
}

export async function launch() {
  const failures = [];
  for (const executablePath of await candidates()) {
    try {
      return await chromium.launch({ executablePath, args: ['--disable-gpu'] });
    } catch (error) {
      failures.push(error);
    }
  }
  throw new AggregateError(
    failures,
    'No browser would start. Install Chrome or Chromium, or name one in CHROME_PATH.',
  );
}
