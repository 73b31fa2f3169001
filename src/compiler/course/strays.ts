// Notes in content/ that are not pages.
import { join } from 'node:path';
import type { Course } from './course.ts';
import { filesIn } from '../../system/files.ts';
import { slugOf } from '../tree/names.ts';
import { Fault } from '../tree/faults.ts';

const NOTES = /\.(tex|ltx|ipynb|qmd|rmd|markdown|mdown|mkd|myst|mdx?)$/i;

/** A file that a page links to is a download, and one that has a page of its name has been imported. */
export function strayNotes({ settings, lessons, withheld }: Course): Fault[] {
  const pages = [...lessons, ...withheld].filter(({ origin }) => origin === 'project');
  return filesIn(join(settings.root, 'content'), NOTES).flatMap((name) => {
    const base = name.split('/').at(-1) ?? '';
    const isKnown = pages.some(
      ({ file, route, source }) =>
        file === `content/${name}` ||
        route.endsWith(`/${slugOf(base.replace(NOTES, ''))}/`) ||
        [base, encodeURI(base)].some((link) => source.includes(link)),
    );
    const path = /[^\w./-]/.test(name) ? `"content/${name}"` : `content/${name}`;
    const fix = `Convert it with: npx splinebook import ${path}. To keep it as it is, start its name with _.`;
    return isKnown
      ? []
      : new Fault(`content/${name}`, 1, `this file is not a page, so it is ignored. ${fix}`, true);
  });
}
