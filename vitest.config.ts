import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { findItems } from './src/compiler/sources/catalogue.ts';
import { publicModules, registriesPlugin } from './src/site/plugins/registries.ts';

const root = fileURLToPath(new URL('.', import.meta.url));

const project = (name: string, test: object) => ({ extends: true as const, test: { name, ...test } });

/** Tests that start npm, Astro or a browser. The unit tests are all the rest. */
const FOLDERS = {
  package: 'test/{cli,builds}/*.test.ts',
  site: 'test/{browser,promises}/*.test.ts',
  sweeps: 'test/sweeps/*.test.ts',
  webkit: 'test/webkit/*.test.ts',
};
const BUILD = 'test/browser/support/build.ts';

export default defineConfig({
  plugins: [registriesPlugin(root, () => [...findItems({ packageRoot: root, root }).values()])],
  resolve: { alias: publicModules(root) },
  test: {
    testTimeout: 120_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 15_000 } },
    maxWorkers: 2,
    projects: [
      project('unit', { include: ['test/**/*.test.ts'], exclude: Object.values(FOLDERS), isolate: false }),
      project('package', { include: [FOLDERS.package] }),
      ...(['site', 'sweeps', 'webkit'] as const).map((name) =>
        project(name, { include: [FOLDERS[name]], globalSetup: BUILD }),
      ),
    ],
  },
});
