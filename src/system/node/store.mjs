// @ts-check
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { isNewEnough } from './choice.mjs';
import { runNpm } from './npm.mjs';

/** Outside every project: Windows cannot delete a running program, so a reinstall must not find it there. */
const FOLDER = join(
  process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache'),
  'splinebook',
);

/** @type {import('./choice.mjs').Store} */
export const userCache = {
  find(name) {
    const program = join(FOLDER, name, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
    const { status, stdout } = spawnSync(program, ['--version'], { encoding: 'utf8' });
    return status === 0 && isNewEnough(stdout.trim()) ? program : undefined;
  },
  fetch(name, line) {
    console.log(`Node ${process.versions.node} is too old for Astro. Fetching a private Node ${line}, once…`);
    install(name, line, `node_modules/${name}`, () => userCache.find(name) !== undefined);
  },
};

/**
 * Installs a package, and keeps `part` of what npm made as the cache's folder of that name.
 * @param {string} name
 * @param {string} version
 * @param {string} part
 * @param {() => boolean} isThere Whether another process has got there first.
 * @returns {void}
 */
function install(name, version, part, isThere) {
  let scratch;
  try {
    mkdirSync(FOLDER, { recursive: true });
    // It moves into place whole, so a download that is cut short leaves nothing behind.
    scratch = mkdtempSync(join(FOLDER, 'download-'));
    const flags = ['--prefix=.', '--no-save', '--ignore-scripts', '--no-bin-links', '--no-audit', '--silent'];
    if (!runNpm(['install', `${name}@${version}`, ...flags], { cwd: scratch }) || isThere()) return;
    rmSync(join(FOLDER, name), { recursive: true, force: true });
    renameSync(join(scratch, part), join(FOLDER, name));
  } catch (error) {
    // A folder that cannot be written ends like a failed download, in the line that says what to install.
    if (!(error instanceof Error && 'code' in error)) throw error;
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * The folder of a package that is fetched on first use, with what it depends on. Nothing, if it cannot be.
 * @param {string} name
 * @param {string} version
 * @param {string} notice
 * @returns {string | undefined}
 */
export function cachedTool(name, version, notice) {
  const folder = join(FOLDER, name, 'node_modules', name);
  if (!existsSync(folder)) {
    console.log(notice);
    install(name, version, '.', () => existsSync(folder));
  }
  return existsSync(folder) ? folder : undefined;
}
