// @ts-check
// node scripts/run.mjs <package or "node"> [arguments]
// Finds a Node that is new enough, installs what is missing, and runs the package's command.
import { existsSync, readFileSync } from 'node:fs';
import { handOver, scriptOf, suitableNode } from '../src/system/node/launch.mjs';
import { runNpm } from '../src/system/node/npm.mjs';

/** @type {(file: string) => Record<string, { version?: string, optional?: boolean } | undefined>} */
const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {});

const node = suitableNode();
const installed = packagesIn('node_modules/.package-lock.json');
const isIncomplete = Object.entries(packagesIn('package-lock.json')).some(
  ([path, wanted]) => path !== '' && !wanted?.optional && installed[path]?.version !== wanted?.version,
);
if (isIncomplete) {
  console.log('Installing the dependencies, which takes a minute…');
  if (!runNpm(['ci', '--include=dev', '--loglevel=error', '--no-audit', '--no-fund'], { node }))
    process.exit(1);
}

const [tool, ...args] = process.argv.slice(2);
handOver(node, tool === 'node' ? args : [scriptOf(`node_modules/${tool}/package.json`), ...args]);
