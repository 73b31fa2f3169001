// The variants of questions are written while their pages are rendered, and are served from _astro/.
import { cpSync, createReadStream, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { VARIANT_FILE } from '../../compiler/page/needs.ts';
import { isFile } from '../../system/files.ts';

export const variantsPlugin = (folder: string): Plugin => ({
  name: 'splinebook:variants',
  configureServer({ middlewares, httpServer }) {
    middlewares.use((request, response, next) => {
      const [name] = VARIANT_FILE.exec(request.originalUrl ?? '') ?? [];
      if (!name || !isFile(join(folder, name))) return next();
      createReadStream(join(folder, name)).pipe(response.setHeader('content-type', 'application/json'));
    });
    httpServer?.once('close', () => rmSync(folder, { recursive: true, force: true }));
  },
});

export function moveVariants(folder: string, site: string): void {
  if (existsSync(folder)) cpSync(folder, join(site, '_astro'), { recursive: true });
  rmSync(folder, { recursive: true, force: true });
}
