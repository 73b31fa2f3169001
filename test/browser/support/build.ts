import { build } from '../../support/astro.ts';
import { launch } from './launch.ts';

export const BASE = '/some/course/';
export const BUILT = '.scratch/site';

export default async function setup() {
  // This also unpacks the browser once, before several workers want it.
  await (await launch()).close();
  await build(['--outDir', BUILT], { env: { BASE_PATH: BASE, SITE: 'https://example.org' } });
}
