import { constants, copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesIn, packageFile } from '../system/files.ts';
import { CommandError } from '../system/command-error.ts';

type Manifest = Record<string, Record<string, unknown> | undefined>;

/** npm leaves files that start with a dot out of a package, so the templates have other names. */
const TEMPLATES = {
  '.gitignore': 'gitignore',
  '.github/workflows/pages.yml': 'pages.yml',
};

function readManifest(path: string): Manifest {
  try {
    return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, '')) : {};
  } catch {
    throw new CommandError(
      'package.json is not valid JSON. Mend it, and run this again. Nothing was written.',
    );
  }
}

/** Adds the entries that are missing. One that is already there is never changed. */
function extendManifest(path: string, manifest: Manifest): string[] {
  const ours = readManifest(packageFile('package.json'));
  const wanted = {
    scripts: { start: 'splinebook dev', build: 'splinebook build', preview: 'splinebook preview' },
    dependencies: { astro: ours.dependencies?.astro, splinebook: `^${ours.version}` },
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
export function init(folder: string, start: 'copied' | 'linked' | 'blank'): string[] {
  const manifestPath = join(folder, 'package.json');
  const manifest = readManifest(manifestPath);
  const lessons = packageFile(start === 'copied' ? 'content' : 'src/cli/template/content');
  const files = [
    ...Object.entries({
      'astro.config.mjs': start === 'linked' ? 'linked.config.mjs' : 'astro.config.mjs',
      ...TEMPLATES,
    }).map(([to, from]) => ({ to, from: packageFile(`src/cli/template/${from}`) })),
    ...filesIn(lessons, start === 'linked' ? /^index/ : /^(?!guide\/).*\.\w+$/).map((name) => ({
      to: `content/${name}`,
      from: join(lessons, name),
    })),
  ];
  const source = String(manifest.dependencies?.splinebook);
  if (/^git|\.git(#|$)|^[\w.-]+\/[\w.-]+(#|$)/.test(source))
    files.push({ to: '.npmrc', from: packageFile('src/cli/template/npmrc') });
  const kept = files.filter(({ to }) => existsSync(join(folder, to)));
  for (const { to, from } of files.filter((file) => !kept.includes(file))) {
    mkdirSync(dirname(join(folder, to)), { recursive: true });
    copyFileSync(from, join(folder, to), constants.COPYFILE_EXCL);
  }
  const isFromOutside = /^file:(\.\.|\/|[A-Z]:)/.test(source);
  return [
    `Wrote ${files.length - kept.length} files.`,
    ...kept.map(({ to }) => `Kept ${to}, which was already there.`),
    ...(start === 'linked' && kept.some(({ to }) => to === 'astro.config.mjs')
      ? ["To serve the package's lessons, add lessons: 'all' to its options."]
      : []),
    ...extendManifest(manifestPath, manifest),
    ...(isFromOutside
      ? [
          'Splinebook was installed from a file outside this folder. Before you deploy, move that file in here and install it again.',
        ]
      : []),
    ...(manifest.devDependencies?.node
      ? [
          'The "node" entry of devDependencies does not install on every system. Use the scripts above, and remove it.',
        ]
      : []),
    '',
    start === 'linked'
      ? 'Next, run "npm install", and then "npm start". Choose the lessons in astro.config.mjs, and put your own in content/.'
      : 'Next, run "npm install", and then "npm start". The lessons are in content/, and the title is in astro.config.mjs.',
  ];
}
