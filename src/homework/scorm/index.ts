// splinebook scorm: builds one page under a base path that nothing else has, and then makes every address relative.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { parseHTML } from 'linkedom';
import { CommandError } from '../../system/command-error.ts';
import { scriptOf } from '../../system/node/launch.mjs';
import type { Course } from '../../compiler/course/course.ts';
import type { Lesson } from '../../compiler/outline/lesson.ts';
import { VARIANT_FILE } from '../../compiler/page/needs.ts';
import { decoded } from '../../compiler/page/links.ts';
import { manifestFor } from './manifest.ts';
import { allFilesIn } from '../../system/files.ts';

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

/** The build has left only what the page needs. The page moves to the top, and every address becomes relative. */
function filesFor(lesson: Lesson, folder: string): Record<string, Uint8Array> {
  const page = `${lesson.route.slice(1)}index.html`;
  const entries = allFilesIn(folder).map((file) => {
    const bytes = readFileSync(join(folder, file));
    if (file !== page && !/\.(js|css)$/.test(file) && !VARIANT_FILE.test(file)) return [file, bytes];
    const text = file === page ? standAlone(String(bytes), lesson) : String(bytes);
    // A stylesheet's addresses count from itself, and all others from the page.
    const relative = text.replaceAll(BASE, file.endsWith('.css') ? '../' : './');
    return [file === page ? 'index.html' : file, Buffer.from(relative)];
  });
  return Object.fromEntries(entries);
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
    const files = filesFor(lesson, folder);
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
