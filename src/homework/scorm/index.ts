// splinebook scorm: builds one page under a base path that nothing else has, and then makes every address relative.
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import { zipSync } from 'fflate';
import { parseHTML } from 'linkedom';
import { CommandError } from '../../cli/command.ts';
import { scriptOf } from '../../cli/node/launch.mjs';
import type { Course } from '../../markdown/course.ts';
import type { Lesson } from '../../markdown/lesson.ts';
import { decoded } from '../../markdown/links.ts';
import { manifestFor } from './manifest.ts';

const BASE = '/splinebook-package/';

function buildAlone({ route }: Lesson, root: string, folder: string): void {
  const astro = scriptOf(createRequire(import.meta.url).resolve('astro/package.json'));
  const env = { ...process.env, BASE_PATH: BASE, SPLINEBOOK_PACK: route };
  const { status, stdout, stderr } = spawnSync(process.execPath, [astro, 'build', '--outDir', folder], {
    cwd: root,
    env,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  if (status !== 0) throw new CommandError(`the page could not be built.\n${stderr || stdout}`);
}

/** The other pages are not in the package, so links to them become plain words. */
function standAlone(html: string, { route }: Lesson): string {
  const { document } = parseHTML(html);
  for (const link of document.querySelectorAll(`a[href^="${BASE}"]`)) {
    const [path, anchor] = (link.getAttribute('href') ?? '').split('#');
    if (decoded(path) === BASE + route.slice(1)) link.setAttribute('href', `#${anchor ?? 'top'}`);
    else if (/\/(\?.*)?$/.test(path)) link.replaceWith(...link.childNodes);
    // Leaving the page would end the attempt.
    else link.setAttribute('target', '_blank');
  }
  for (const link of document.querySelectorAll('a[href^="http"]')) link.setAttribute('target', '_blank');
  for (const tag of document.querySelectorAll(
    '[rel=canonical], [rel=sitemap], [rel=manifest], [property^="og:"]',
  ))
    tag.remove();
  return document.toString();
}

/** The page, and every file that it or its scripts and styles name. */
function filesFor(page: string, folder: string): Record<string, Uint8Array> {
  const built = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith('.html'))
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'));
  const files = new Map<string, Uint8Array>([['index.html', Buffer.from(page)]]);
  for (const [name, bytes] of files) {
    if (!/\.(html|js|css)$/.test(name)) continue;
    const text = Buffer.from(bytes).toString();
    const isNamed = (file: string): boolean =>
      text.includes(file.startsWith('_astro/') ? encodeURI(basename(file)) : BASE + encodeURI(file));
    for (const file of built)
      if (!files.has(file) && isNamed(file)) files.set(file, readFileSync(join(folder, file)));
    // A stylesheet's addresses count from itself, and all others from the page.
    files.set(name, Buffer.from(text.replaceAll(BASE, name.endsWith('.css') ? '../' : './')));
  }
  return Object.fromEntries(files);
}

export function pack(lesson: Lesson, out: string, course: Course): string[] {
  if (lesson.front.homework?.feedback === 'after')
    throw new CommandError(
      `${lesson.file} has "feedback: after", so its page cannot work out a score. Use "feedback: instant", or collect files and run "splinebook mark".`,
    );
  if (existsSync(out) && !readFileSync(out).includes('imsmanifest.xml'))
    throw new CommandError(`${out} is already there, and is not a SCORM package. Choose another name.`);
  const { root } = course.settings;
  mkdirSync(join(root, '.astro'), { recursive: true });
  const folder = mkdtempSync(join(root, '.astro', 'package-'));
  try {
    buildAlone(lesson, root, folder);
    const files = filesFor(
      standAlone(readFileSync(join(folder, lesson.route, 'index.html'), 'utf8'), lesson),
      folder,
    );
    const zip = zipSync({
      'imsmanifest.xml': Buffer.from(manifestFor(lesson.route, lesson.title, Object.keys(files))),
      ...files,
    });
    mkdirSync(dirname(out), { recursive: true });
    writeFileSync(out, zip);
    return [`Wrote ${out} (${(zip.length / 1e6).toFixed(1)} MB): “${lesson.title}” as SCORM 1.2.`];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
