// Pandoc is large and under the GPL, so it is a separate tool: the installed one, or else one fetched on first use.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { CommandError } from '../system/command-error.ts';
import { packageFile } from '../system/files.ts';
import { cachedTool } from '../system/node/store.mjs';
import type { Tree } from './pandoc-tree.ts';

const SECONDS = 120;

/** Text that Pandoc cannot read. */
export class PandocError extends Error {
  readonly line?: number;

  constructor(output: string) {
    super(output.replace(/^.*\(line \d+, column \d+\):\s*/s, '').split('\n')[0] || 'it took too long');
    this.line = Number(/\(line (\d+), column/.exec(output)?.[1]) || undefined;
  }
}

let command: ((from: string) => string[]) | undefined;

function findPandoc(): (from: string) => string[] {
  const { stdout } = spawnSync('pandoc', ['--version'], { encoding: 'utf8' });
  const [, major, minor] = (/(\d+)\.(\d+)/.exec(stdout ?? '') ?? []).map(Number);
  if (major > 2 || (major === 2 && minor >= 17))
    return (from) => ['pandoc', '--sandbox', '--from', from, '--to', 'json'];
  const folder = cachedTool('pandoc-wasm', '1.1', 'Fetching Pandoc (56 MB), once…');
  if (!folder)
    throw new CommandError(
      'Pandoc could not be fetched. Check the connection, or install Pandoc 2.17 or later.',
    );
  const module = join(folder, 'src/index.node.js');
  return (from) => [process.execPath, packageFile('src/import/pandoc-wasm.mjs'), module, from];
}

export function readWithPandoc(input: string, from: string): Tree {
  const [program, ...words] = (command ??= findPandoc())(from);
  const options = {
    input: `${input}\n`,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
    timeout: 1000 * SECONDS,
  } as const;
  const { status, stdout, stderr } = spawnSync(program, words, options);
  if (status !== 0) throw new PandocError(stderr ?? '');
  return JSON.parse(stdout);
}
