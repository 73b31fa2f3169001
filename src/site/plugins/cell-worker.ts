import { createHash } from 'node:crypto';
import { build, type InlineConfig, type Plugin, type Rolldown } from 'vite';

const ID = 'virtual:splinebook/cell-worker';
export const CELL_WORKER = `\0${ID}`;
/** The start of the built script's name. */
export const CELL_WORKER_FILE = '_astro/cell-worker.';

/** One script that imports nothing. Its exports are in the global `cell`. */
export async function bundleWhole(entry: string, config: InlineConfig): Promise<Rolldown.OutputChunk> {
  const [{ output }] = (await build({
    ...config,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    build: { write: false, lib: { entry, formats: ['iife'], name: 'cell' } },
  })) as Rolldown.RolldownOutput[];
  return output[0];
}

/** The worker of code cells may load nothing, so it is one whole script, in the development server too. */
export function cellWorkerPlugin(entry: string, base: string, registries: Plugin): Plugin {
  return {
    name: 'splinebook:cell-worker',
    resolveId: { filter: { id: new RegExp(`^${ID}$`) }, handler: () => CELL_WORKER },
    load: {
      filter: { id: new RegExp(`^\0${ID}$`) },
      async handler() {
        const { root, resolve } = this.environment.getTopLevelConfig();
        const alias = resolve.alias.filter(({ find }) => String(find).startsWith('splinebook'));
        const { code, moduleIds } = await bundleWhole(entry, {
          root,
          plugins: [registries],
          resolve: { alias },
        });
        if (this.environment.mode === 'dev') {
          for (const id of moduleIds) if (!id.startsWith('\0')) this.addWatchFile(id);
          return `export default "data:text/javascript;base64,${Buffer.from(code).toString('base64')}";`;
        }
        const fileName = `${CELL_WORKER_FILE}${createHash('sha1').update(code).digest('hex').slice(0, 8)}.js`;
        this.emitFile({ type: 'asset', fileName, source: code });
        return `export default ${JSON.stringify(base + fileName)};`;
      },
    },
  };
}
