// @ts-check
import { spawnSync } from 'node:child_process';
import { delimiter, dirname } from 'node:path';

/**
 * The environment in which "node" means `program`, for whatever that starts in turn.
 * @param {string} program
 * @returns {NodeJS.ProcessEnv}
 */
export function environmentFor(program) {
  // Windows spells it Path, and two spellings at once would hide each other.
  const path = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  return {
    ASTRO_TELEMETRY_DISABLED: '1',
    ...process.env,
    [path]: dirname(program) + delimiter + process.env[path],
  };
}

/**
 * Whether npm succeeded. Its arguments must hold no spaces, since on Windows they may pass through a shell.
 * @param {string[]} args
 * @param {{ cwd?: string, node?: string }} options
 * @returns {boolean}
 */
export function runNpm(args, { cwd, node = process.execPath }) {
  const script = process.env.npm_execpath ?? '';
  const options = { cwd, env: environmentFor(node), stdio: /** @type {const} */ ('inherit') };
  const { status } = script.endsWith('npm-cli.js')
    ? spawnSync(node, [script, ...args], options)
    : spawnSync(['npm', ...args].join(' '), { ...options, shell: true });
  return status === 0;
}
