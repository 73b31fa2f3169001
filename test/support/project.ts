import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
}

/** A course of its own under .scratch/, which uses this checkout's source. */
export function makeProject(name, files, options = { title: 'A test course' }) {
  const root = resolve('.scratch', name);
  rmSync(root, { recursive: true, force: true });
  const config = `import splinebook from '../../src/site/integration.ts';
export default { integrations: [splinebook(${JSON.stringify(options)})], cacheDir: './.cache', vite: { cacheDir: './.cache/vite', server: { fs: { allow: ['../..'] } } } };`;
  writeFiles(root, {
    'astro.config.mjs': config,
    'package.json': '{ "type": "module" }',
    'tsconfig.json': '{}',
    ...files,
  });
  return root;
}
