import { join } from 'node:path';
import type { Plugin } from 'vite';
import { FOLDERS, PLOT_MODULE, type Item, type Folder } from '../../compiler/sources/catalogue.ts';

const REGISTRY = new RegExp(`^\0?virtual:splinebook/(${Object.keys(FOLDERS).join('|')})$`);
const MODULES = new RegExp(`${REGISTRY.source}|^\0?${PLOT_MODULE}`);

export const REGISTRY_IDS = Object.keys(FOLDERS).map((kind) => `\0virtual:splinebook/${kind}`);

/** What a course's own files may import, and where in the package that is. */
export const publicModules = (packageRoot: string): Record<string, string> =>
  Object.fromEntries(
    Object.entries({
      engine: 'engine/index.ts',
      kit: 'kit/index.ts',
      goal: 'practice/goal.ts',
      drill: 'practice/drill.ts',
      task: 'practice/task.ts',
    }).map(([name, path]) => [`splinebook/${name}`, join(packageRoot, 'src', path)]),
  );

/**
 * Serves `virtual:splinebook/figures` and its like, which is all that the platform knows of a course's code.
 * `keepsLines` says that no other plugin reprints a plot's module, so its stack traces can be trusted.
 */
export function registriesPlugin(
  packageRoot: string,
  items: (isForBrowser: boolean) => Item[],
  keepsLines = false,
): Plugin {
  return {
    name: 'splinebook:registries',
    resolveId: { filter: { id: MODULES }, handler: (id) => `\0${id.replace('\0', '')}` },
    load: {
      filter: { id: MODULES },
      handler(id) {
        const source = (file: string): string =>
          JSON.stringify(join(packageRoot, 'src', file).replaceAll('\\', '/'));
        const all = items(this.environment.name === 'client');
        const plot = all.find(({ path }) => `\0${path}` === id);
        if (plot)
          return `import { definePlot as $definePlot } from ${source('kit/plot/figure.ts')};const $isTraced = ${keepsLines};${plot.script}`;
        const kind = REGISTRY.exec(id)?.[1] as Folder;
        const loaders = all
          .filter((item) => item.kind === kind)
          .map(({ name, path }) => `${JSON.stringify(name)}: () => import(${JSON.stringify(path)})`);
        return `import { registryOf } from ${source('kit/registry.ts')};
export default registryOf('${kind}', '${FOLDERS[kind]}', { ${loaders.join(', ')} });`;
      },
    },
  };
}
