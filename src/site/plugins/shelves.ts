import { join } from 'node:path';
import type { Plugin } from 'vite';
import { KINDS, type Item, type Kind } from '../../markdown/catalogue.ts';

const SHELF = new RegExp(`^\0?virtual:splinebook/(${Object.keys(KINDS).join('|')})$`);

export const SHELF_IDS = Object.keys(KINDS).map((kind) => `\0virtual:splinebook/${kind}`);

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

/** Serves `virtual:splinebook/figures` and its like, which is all that the platform knows of a course's code. */
export function shelvesPlugin(packageRoot: string, items: (isForBrowser: boolean) => Item[]): Plugin {
  return {
    name: 'splinebook:shelves',
    resolveId: { filter: { id: SHELF }, handler: (id) => `\0${id.replace('\0', '')}` },
    load: {
      filter: { id: SHELF },
      handler(id) {
        const kind = SHELF.exec(id)?.[1] as Kind;
        const loaders = items(this.environment.name === 'client')
          .filter((item) => item.kind === kind)
          .map(({ name, path }) => `${JSON.stringify(name)}: () => import(${JSON.stringify(path)})`);
        const shelf = join(packageRoot, 'src/kit/shelf.ts').replaceAll('\\', '/');
        return `import { shelfOf } from ${JSON.stringify(shelf)};
export default shelfOf('${kind}', '${KINDS[kind]}', { ${loaders.join(', ')} });`;
      },
    },
  };
}
