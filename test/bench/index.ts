// npm run bench, or for some parts only: npm run bench -- engine dragging
import { cpus } from 'node:os';
import authoring from './authoring.ts';
import dragging from './dragging.ts';
import engine from './engine.ts';
import marking from './marking.ts';
import { pages, start } from './pages.ts';

const PARTS = { engine, pages, start, dragging, authoring, marking };
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". Use any of: ${Object.keys(PARTS).join(', ')}.`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of asked) await PARTS[name]();
