import { build } from '../../support/astro.ts';
import { launch } from './launch.ts';

export const BASE = '/some/course/';
export const BUILT = '.scratch/site';

/** With SITE_IS_BUILT set, the last build is used as it is. */
export default async function setup() {
  if (process.env.SITE_IS_BUILT) return;
  // A missing browser is reported once, and before the build.
  await (await launch()).close();
  await build(['--outDir', BUILT], { env: { BASE_PATH: BASE, SITE: 'https://example.org' } });
  // Several projects may share one run.
  process.env.SITE_IS_BUILT = '1';
}
