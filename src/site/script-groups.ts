// Modules that go in one script, which loads sooner and compresses better than many small ones.
const isUnder =
  (...paths: string[]) =>
  (id: string): boolean =>
    paths.some((path) => id.replaceAll('\\', '/').includes(`/src/${path}`));

/** Every plot counts as a figure. These stay apart however many use them, so that other pages do not load them. */
const isForPlots = isUnder('kit/plot/', 'engine/families/');

const HELPERS = ['clicks', 'dialogs', 'first-interaction', 'layout-choice', 'storage', 'unfold'];

export const SCRIPT_GROUPS = [
  // The small modules that every page loads at once.
  { name: 'helpers', test: isUnder('kit/registry.ts', ...HELPERS.map((name) => `kit/live/${name}.ts`)) },
  // What most figures use.
  { name: 'core', minShareCount: 24, test: (id: string) => !isForPlots(id) },
];
