import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';
import type { Item } from '../../markdown/catalogue.ts';
import { filesIn } from '../../markdown/files.ts';
import { FILES_PLACEHOLDER, SIZE_PLACEHOLDER } from './placeholder.ts';

/** offline.json. Paths are relative to the course's base. */
export interface Manifest {
  files: string[];
  /** For each page, the indices of the files that it needs, or may come to need. */
  needs: Record<string, number[]>;
}

interface Chunk {
  source: string;
  imports: string[];
  dynamicImports: string[];
}

/** Only loaded when used, so only kept once used, or when the whole course is saved. */
const ON_DEMAND = /\/(editor|search|save)\.ts$|popover-polyfill/;

/** Of the scripts that a page could load, those for figures, goals and drills that it does not name are passed over. */
function mayLoad(names: Set<string>, { source }: Chunk, items: readonly Item[]): boolean {
  const item = items.find(({ path }) => path === source);
  return item ? names.has(item.name) : !ON_DEMAND.test(source);
}

export class OfflineManifest {
  private readonly chunks = new Map<string, Chunk>();

  /** Notes which script holds which module. */
  readonly plugin: Plugin = {
    name: 'splinebook:offline',
    applyToEnvironment: ({ name }) => name === 'client',
    generateBundle: (_, bundle) => {
      for (const output of Object.values(bundle)) {
        if (output.type !== 'chunk') continue;
        const { fileName, facadeModuleId, imports, dynamicImports } = output;
        this.chunks.set(fileName, { source: facadeModuleId ?? '', imports, dynamicImports });
      }
    },
  };

  private needsOf(html: string, assets: string[], items: readonly Item[]): Set<string> {
    const isFont = (asset: string): boolean => /\/core-.*\.woff2$/.test(asset);
    const isWorker = (asset: string): boolean =>
      (asset.includes('/cell-worker.') && html.includes('data-kind="code"')) ||
      (asset.includes('/sketch-worker') && html.includes('plot-area'));
    const names = new Set(
      [...html.matchAll(/ (?:data-name|data-goal|data-drills?|value)="([^"]*)/g)].flatMap(([, list]) =>
        list.split(' '),
      ),
    );
    const named = new Set(html.match(/_astro\/[^"'\s)]+/g));
    const needs = new Set(
      assets.filter((asset) => named.has(encodeURI(asset)) || isFont(asset) || isWorker(asset)),
    );
    for (const file of needs) {
      const { imports = [], dynamicImports = [] } = this.chunks.get(file) ?? {};
      const lazy = dynamicImports.filter(
        (name) => this.chunks.has(name) && mayLoad(names, this.chunks.get(name) as Chunk, items),
      );
      for (const name of [...imports, ...lazy]) needs.add(name);
    }
    return needs;
  }

  write(folder: string, items: readonly Item[]): void {
    const assets = readdirSync(join(folder, '_astro')).map((name) => `_astro/${name}`);
    const named = filesIn(folder, /\.\w+$/).filter((name) => !['sw.js', '404.html'].includes(name));
    const paths = [...named, ...assets];
    const files = paths.map((path) => path.replace(/(^|\/)index\.html$/, '$1'));
    const contents = paths.map((path) => readFileSync(join(folder, path)));
    const size = `${(contents.reduce((sum, content) => sum + gzipSync(content).length, 0) / 1e6).toFixed(1)} MB`;
    const needs: Manifest['needs'] = {};
    paths.forEach((path, i) => {
      if (!path.endsWith('.html')) return;
      const html = String(contents[i]);
      if (html.includes(SIZE_PLACEHOLDER))
        writeFileSync(join(folder, path), html.replace(SIZE_PLACEHOLDER, size));
      needs[files[i]] = [...this.needsOf(html, assets, items)]
        .map((file) => files.indexOf(file))
        .filter((index) => index >= 0);
    });
    writeFileSync(join(folder, 'offline.json'), JSON.stringify({ files, needs } satisfies Manifest));
    const worker = readFileSync(join(folder, 'sw.js'), 'utf8');
    writeFileSync(
      join(folder, 'sw.js'),
      worker.replace(FILES_PLACEHOLDER, () => JSON.stringify(files.slice(0, named.length))),
    );
  }
}
