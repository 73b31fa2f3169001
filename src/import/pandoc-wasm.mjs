// @ts-check
// Runs Pandoc's WebAssembly build as a program of its own: text in, JSON out. It sees no files.
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';

const [module, from] = process.argv.slice(2);
const { convert } = await import(pathToFileURL(module).href);
const { stdout, stderr } = await convert({ from, to: 'json' }, await text(process.stdin), {});
process.stdout.write(stdout);
process.stderr.write(stderr);
process.exitCode = stdout ? 0 : 1;
