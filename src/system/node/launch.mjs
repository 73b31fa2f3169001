// @ts-check
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { privateNode, SetupError } from './choice.mjs';
import { environmentFor } from './npm.mjs';
import { userCache } from './store.mjs';

/**
 * The program of a Node that is new enough. If there is none, the process ends with one line.
 * @returns {string}
 */
export function suitableNode() {
  try {
    return privateNode(process, userCache) ?? process.execPath;
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
    return process.exit(1);
  }
}

/**
 * The script behind a package's command. Running that, and not npm's wrapper, needs no shell on any system.
 * @param {string} manifest The path of its package.json.
 * @returns {string}
 */
export function scriptOf(manifest) {
  const { name, bin } = JSON.parse(readFileSync(manifest, 'utf8'));
  return join(dirname(manifest), typeof bin === 'string' ? bin : (bin[name] ?? Object.values(bin)[0]));
}

/**
 * Runs Node in this process's stead: it gets the terminal and the signals, and gives the exit code.
 * @param {string} node
 * @param {string[]} args
 * @returns {void}
 */
export function handOver(node, args) {
  const child = spawn(node, args, { stdio: 'inherit', env: environmentFor(node) });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']))
    process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}
