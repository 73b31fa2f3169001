import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { sum } from 'd3-array';
import { filesIn } from '../../system/files.ts';
import { assetsIn, type BuiltFiles } from '../built-files.ts';
import { isWholeFont } from '../fonts.ts';
import { FILES_PLACEHOLDER, SIZE_PLACEHOLDER, STAMP_PLACEHOLDER } from './placeholder.ts';

/** offline.json. Paths are relative to the course's base. */
export interface Manifest {
  files: string[];
  /** For each page, the indices of the files that it needs, or may come to need. */
  needs: Record<string, number[]>;
  /** A hash of the names of the site's scripts and styles. Each of its pages carries the same. */
  stamp: string;
}

/** These are large or rarely used. They are saved once they are used, or with the whole course. */
const ON_DEMAND = /\/(editor|search|save)\.ts$|popover-polyfill|\.json$/;

function fillIn(path: string, values: Record<string, string>): void {
  const built = readFileSync(path, 'utf8');
  let text = built;
  for (const [placeholder, value] of Object.entries(values)) text = text.replace(placeholder, () => value);
  // A page from public/ may be in another encoding, so it is left as it is.
  if (text !== built) writeFileSync(path, text);
}

/** Writes offline.json, and fills in what the pages and the service worker could not know until the site was built. */
export function writeOffline(site: string, pages: Map<string, Set<string>>, built: BuiltFiles): void {
  const assets = assetsIn(site);
  const paths = filesIn(site, /\.\w+$/).filter((name) => !['sw.js', '404.html'].includes(name));
  const addresses = paths.map((path) => path.replace(/(^|\/)index\.html$/, '$1'));
  const files = [...addresses, ...assets];
  const bytes = sum([...paths, ...assets], (path) => gzipSync(readFileSync(join(site, path))).length);
  const stamp = createHash('sha1').update(assets.toSorted().join()).digest('hex').slice(0, 10);
  const assetsOf = built.assetsOf(site, pages, (source) => ON_DEMAND.test(source));

  const needs: Manifest['needs'] = {};
  for (const [i, address] of addresses.entries()) {
    if (!paths[i].endsWith('.html')) continue;
    const needed = assetsOf(`/${address}`).filter((file) => !isWholeFont(file));
    needs[address] = needed.map((file) => files.indexOf(file));
  }
  for (const path of filesIn(site, /\.html$/))
    fillIn(join(site, path), {
      [STAMP_PLACEHOLDER]: stamp,
      [SIZE_PLACEHOLDER]: `${(bytes / 1e6).toFixed(1)} MB`,
    });
  fillIn(join(site, 'sw.js'), { [FILES_PLACEHOLDER]: JSON.stringify(addresses) });
  writeFileSync(join(site, 'offline.json'), JSON.stringify({ files, needs, stamp } satisfies Manifest));
}
