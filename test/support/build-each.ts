// Builds each course that is named. One process for all saves a third of the time.
import { build } from 'astro';

for (const root of process.argv.slice(2)) {
  process.chdir(root);
  console.log(`Building ${root}`);
  await build({ root, logLevel: 'warn' });
}
