import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { findItems } from './src/compiler/sources/catalogue.ts';
import { publicModules, registriesPlugin } from './src/site/plugins/registries.ts';

const root = fileURLToPath(new URL('.', import.meta.url));

const project = (name: string, test: object) => ({ extends: true as const, test: { name, ...test } });

/** Tests that start npm or Astro. The unit tests are all the rest. */
const PACKAGE = ['test/cli/{package,import,mark,example-homework}.test.ts', 'test/markdown/*.test.ts'];
const SITE = ['test/browser/*.test.ts', 'test/promises/*.test.ts'];
const WEBKIT = ['test/webkit/*.test.ts'];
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
      project('unit', { include: ['test/**/*.test.ts'], exclude: [...PACKAGE, ...SITE, ...WEBKIT] }),
      project('package', { include: PACKAGE }),
      project('site', { include: SITE, globalSetup: BUILD }),
      project('webkit', { include: WEBKIT, globalSetup: BUILD }),
    ],
  },
});
