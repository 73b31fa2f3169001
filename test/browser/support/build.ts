import { build } from '../../support/astro.ts';

export const BASE = '/some/course/';
export const BUILT = '.scratch/site';

export default function setup() {
  return build(['--outDir', BUILT], { env: { BASE_PATH: BASE, SITE: 'https://example.org' } });
}
