#!/usr/bin/env node
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { runCommand, USAGE, UsageError } from './command.ts';
import { eject } from './eject.ts';
import { init } from './init.ts';
import { handOver, scriptOf, suitableNode } from '../system/node/launch.mjs';

function run(command: string, words: string[]): string[] {
  const isKnown = (word: string): boolean =>
    command === 'init' ? ['--blank', '--linked'].includes(word) : word[0] !== '-';
  const unknown = ['init', 'eject'].includes(command) ? words.find((word) => !isKnown(word)) : command;
  if (unknown !== undefined) throw new UsageError(`"${unknown}" is not a command or option.`);
  if (command === 'eject') {
    if (words.length !== 1) throw new UsageError('eject takes the name of one lesson.');
    return eject(process.cwd(), words[0]);
  }
  if (new Set(words).size > 1) throw new UsageError('choose --blank or --linked, and not both.');
  return init(process.cwd(), words[0] === '--blank' ? 'blank' : words[0] ? 'linked' : 'copied');
}

const [command = '--help', ...words] = process.argv.slice(2);

if (['dev', 'build', 'preview'].includes(command)) {
  const astro = scriptOf(createRequire(import.meta.url).resolve('astro/package.json'));
  handOver(suitableNode(), [astro, command, ...words]);
} else if ([command, ...words].some((word) => word === '--help' || word === '-h')) {
  console.log(USAGE);
} else if (['check', 'import', 'mark', 'scorm'].includes(command)) {
  const tools = fileURLToPath(import.meta.url).replace(/main(?=\.\w+$)/, 'tools');
  handOver(suitableNode(), [tools, command, ...words]);
} else {
  await runCommand(() => run(command, words));
}
