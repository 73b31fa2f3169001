// Which of the built files a page needs, from what it declared and from what the bundler says of its scripts.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { VARIANT_FILE } from '../compiler/page/needs.ts';
import type { Item } from '../compiler/sources/catalogue.ts';
import { CELL_WORKER, CELL_WORKER_FILE } from './plugins/cell-worker.ts';

interface Script {
  /** The module that it was made for, if it was made for one. */
  source: string;
  /** The name by which a page declares it. A script without one goes wherever its importer goes. */
  need?: string;
  isEntry: boolean;
  imports: string[];
  lazyImports: string[];
}

function needOf(source: string, items: readonly Item[]): string | undefined {
  const item = items.find(({ path }) => path === source.replace('\0', ''));
  const [, kind] = /\/src\/practice\/kinds\/(\w+)\/controller\.ts$/.exec(source) ?? [];
  const [, page] = /\/src\/site\/\w+\/(\w+)\.astro\?/.exec(source) ?? [];
  return item ? `${item.kind}/${item.name}` : kind ? `exercises/${kind}` : page && `scripts/${page}`;
}

/** The files in a built site's _astro/. */
export const assetsIn = (site: string): string[] =>
  readdirSync(join(site, '_astro')).map((name) => `_astro/${name}`);

/** Paths are from the site's folder, such as "_astro/main.1a2b.js". */
export class BuiltFiles {
  readonly plugin: Plugin;
  private readonly scripts = new Map<string, Script>();

  constructor(items: () => readonly Item[]) {
    this.plugin = {
      name: 'splinebook:built-files',
      applyToEnvironment: ({ name }) => name === 'client',
      generateBundle: (_, bundle) => {
        const worker = Object.keys(bundle).filter((file) => file.startsWith(CELL_WORKER_FILE));
        for (const file of worker)
          this.scripts.set(file, { source: '', isEntry: false, imports: [], lazyImports: [] });
        for (const chunk of Object.values(bundle)) {
          if (chunk.type !== 'chunk') continue;
          const source = chunk.facadeModuleId ?? '';
          this.scripts.set(chunk.fileName, {
            source,
            need: needOf(source, items()),
            isEntry: chunk.isEntry,
            imports: [...chunk.imports, ...(chunk.moduleIds.includes(CELL_WORKER) ? worker : [])],
            lazyImports: chunk.dynamicImports,
          });
        }
      },
    };
  }

  /**
   * For each page, the files in _astro/ that it needs. One that no page can declare, such as a stylesheet or the script
   * of an author's component, goes to every page. `canWait` leaves out a lazy script by its source, or a variant by its file.
   */
  assetsOf(
    site: string,
    pages: ReadonlyMap<string, ReadonlySet<string>>,
    canWait: (source: string) => boolean = () => false,
  ): (route: string) => string[] {
    const assets = assetsIn(site);
    const images = new Set(
      [...pages.values()].flatMap((needs) => [...needs].filter((need) => need.startsWith('images/'))),
    );
    return (route) => {
      const needs = pages.get(route) ?? new Set();
      const isDeclared = ({ need }: Script): boolean => !need || needs.has(need);
      const isStart = (file: string): boolean => {
        const script = this.scripts.get(file);
        if (script) return script.isEntry && isDeclared(script);
        const variants = VARIANT_FILE.exec(file)?.[1];
        if (variants) return needs.has(`variants/${variants}`) && !canWait(file);
        const image = /^_astro\/(.*)\.[\w-]+\.(png|jpe?g|gif|svg|webp|avif)$/i.exec(file)?.[1];
        return !images.has(`images/${image}`) || needs.has(`images/${image}`);
      };
      const files = new Set(assets.filter(isStart));
      for (const file of files) {
        const { imports = [], lazyImports = [] } = this.scripts.get(file) ?? {};
        for (const name of imports) files.add(name);
        for (const name of lazyImports) {
          const script = this.scripts.get(name);
          if (script && isDeclared(script) && !canWait(script.source)) files.add(name);
        }
      }
      return assets.filter((file) => files.has(file));
    };
  }
}
