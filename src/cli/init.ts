import { constants, copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { filesIn } from '../markdown/files.ts';

export class InitError extends Error {}

type Manifest = Record<string, Record<string, unknown> | undefined>;

const own = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** npm leaves files that start with a dot out of a package, so the templates have other names. */
const TEMPLATES = {
  'astro.config.mjs': 'astro.config.mjs',
  '.gitignore': 'gitignore',
  '.github/workflows/pages.yml': 'pages.yml',
};

function readManifest(path: string): Manifest {
  try {
    return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, '')) : {};
  } catch {
    throw new InitError('package.json is not valid JSON. Mend it, and run this again. Nothing was written.');
  }
}

/** Adds the entries that are missing. One that is already there is never changed. */
function extendManifest(path: string, manifest: Manifest): string[] {
  const ours = readManifest(own('package.json'));
  const wanted = {
    scripts: { start: 'astro dev', build: 'astro build', preview: 'astro preview' },
    dependencies: { astro: ours.dependencies?.astro, splinebook: `^${ours.version}` },
    // Astro needs a newer Node than many machines have. With this, npm scripts run on one of their own.
    devDependencies: { node: ours.devDependencies?.node },
    allowScripts: ours.allowScripts ?? {},
  };
  const report: string[] = [];
  const added: string[] = [];
  for (const [section, entries] of Object.entries(wanted)) {
    for (const [name, value] of Object.entries(entries)) {
      const present = /ependencies/.test(section)
        ? (manifest.dependencies?.[name] ?? manifest.devDependencies?.[name])
        : manifest[section]?.[name];
      if (present === undefined) {
        manifest[section] = { ...manifest[section], [name]: value };
        added.push(`${section}.${name}`);
      } else if (section === 'scripts' && present !== value) {
        report.push(`Kept your "${name}" script. The course's own would be: ${value}`);
      }
    }
  }
  if (added.length === 0) return report;
  writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
  return [`Added to package.json: ${added.join(', ')}`, ...report];
}

/** Writes a course into `folder`, and says what it did. */
export function init(folder: string, isBlank: boolean): string[] {
  const manifestPath = join(folder, 'package.json');
  const manifest = readManifest(manifestPath);
  const lessons = own(isBlank ? 'src/cli/template/content' : 'content');
  const files = [
    ...Object.entries(TEMPLATES).map(([to, from]) => ({ to, from: own(`src/cli/template/${from}`) })),
    ...filesIn(lessons, /^(?!guide\/).*\.\w+$/).map((name) => ({
      to: `content/${name}`,
      from: join(lessons, name),
    })),
  ];
  const kept = files.filter(({ to }) => existsSync(join(folder, to)));
  for (const { to, from } of files.filter((file) => !kept.includes(file))) {
    mkdirSync(dirname(join(folder, to)), { recursive: true });
    copyFileSync(from, join(folder, to), constants.COPYFILE_EXCL);
  }
  const isFromOutside = /^file:(\.\.|\/|[A-Z]:)/.test(String(manifest.dependencies?.splinebook));
  return [
    `Wrote ${files.length - kept.length} files.`,
    ...kept.map(({ to }) => `Kept ${to}, which was already there.`),
    ...extendManifest(manifestPath, manifest),
    ...(isFromOutside
      ? [
          'Splinebook was installed from a file outside this folder. Before you deploy, move that file in here and install it again.',
        ]
      : []),
    '',
    'Next, run "npm install", and then "npm start". The lessons are in content/, and the title is in astro.config.mjs.',
  ];
}
