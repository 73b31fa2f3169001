#!/usr/bin/env node
import { init, InitError } from './init.ts';

const USAGE = `Usage: splinebook init [--blank]

Writes a course into the current folder: its configuration, lessons, scripts and a GitHub Pages workflow.
No file is ever overwritten.

  --blank   Start with one short lesson in place of the whole course.`;

const [command, ...flags] = process.argv.slice(2);
const unknown = command === 'init' ? flags.find((flag) => flag !== '--blank') : command;

if (command === undefined || unknown === '--help' || unknown === '-h') {
  console.log(USAGE);
} else if (unknown !== undefined) {
  console.error(`splinebook: "${unknown}" is not a command or option.\n\n${USAGE}`);
  process.exitCode = 2;
} else {
  try {
    console.log(init(process.cwd(), flags.includes('--blank')).join('\n'));
  } catch (error) {
    if (!(error instanceof InitError)) throw error;
    console.error(`splinebook: ${error.message}`);
    process.exitCode = 1;
  }
}
