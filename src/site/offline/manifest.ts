import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';
import { filesIn } from '../../markdown/files.ts';
import { SIZE_PLACEHOLDER } from './placeholder.ts';

/** offline.json. Paths are relative to the course's base. */
export interface Manifest {
  files: string[];
  /** For each page, the indices of the scripts that it may come to need. */
  needs: Record<string, number[]>;
}

interface Chunk {
  source: string;
  isLazy: boolean;
  imports: string[];
}

/** Only loaded when used, so only kept once used, or when the whole course is saved. */
const ON_DEMAND = /\/(editor|search|save)\.ts$/;

function isNeededBy(html: string, { source, isLazy }: Chunk): boolean {
  const name = basename(source, '.ts');
  if (/\/figures\/(?:[\w-]+\/)?[\w-]+\.ts$/.test(source)) return html.includes(`data-name="${name}"`);
  if (/\/goals\/[\w-]+\.ts$/.test(source)) return html.includes(`data-goal="${name}"`);
  return isLazy && !ON_DEMAND.test(source);
}

export class OfflineManifest {
  private readonly chunks = new Map<string, Chunk>();

  /** Notes which script holds which module. */
  readonly plugin: Plugin = {
    name: 'splinebook:offline',
    applyToEnvironment: ({ name }) => name === 'client',
    generateBundle: (_, bundle) => {
      const chunks = Object.values(bundle).filter((output) => output.type === 'chunk');
      const lazy = new Set(chunks.flatMap(({ dynamicImports }) => dynamicImports));
      for (const { fileName, facadeModuleId, imports } of chunks) {
        this.chunks.set(fileName, { source: facadeModuleId ?? '', isLazy: lazy.has(fileName), imports });
      }
    },
  };

  write(folder: string): void {
    const assets = readdirSync(join(folder, '_astro')).map((name) => `_astro/${name}`);
    const paths = [
      ...filesIn(folder, /\.\w+$/).filter((name) => !['sw.js', '404.html'].includes(name)),
      ...assets,
    ];
    const files = paths.map((path) => path.replace(/(^|\/)index\.html$/, '$1'));
    const contents = paths.map((path) => readFileSync(join(folder, path)));
    const size = `${(contents.reduce((sum, content) => sum + gzipSync(content).length, 0) / 1e6).toFixed(1)} MB`;
    const needs: Manifest['needs'] = {};
    paths.forEach((path, i) => {
      if (!path.endsWith('.html') || path.startsWith('embed/')) return;
      const html = String(contents[i]);
      if (html.includes(SIZE_PLACEHOLDER))
        writeFileSync(join(folder, path), html.replace(SIZE_PLACEHOLDER, size));
      const scripts = new Set(
        [...this.chunks].flatMap(([name, chunk]) => (isNeededBy(html, chunk) ? name : [])),
      );
      for (const script of scripts)
        for (const imported of this.chunks.get(script)?.imports ?? []) scripts.add(imported);
      needs[files[i]] = [...scripts].map((script) => files.indexOf(script));
    });
    writeFileSync(join(folder, 'offline.json'), JSON.stringify({ files, needs } satisfies Manifest));
  }
}
