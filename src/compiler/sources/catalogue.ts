// Finds a course's figures, goals, drills and tasks by their place. Each shipped lesson has a folder that is laid
// out as an instructor's project is, and is read in the same way.
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { filesIn } from '../../system/files.ts';

/** The folders of a course's code, each with the function that its files call. */
export const FOLDERS = {
  figures: 'defineFigure',
  goals: 'defineGoal',
  drills: 'defineDrill',
  tasks: 'defineTask',
};
export type Folder = keyof typeof FOLDERS;

export interface Item {
  kind: Folder;
  name: string;
  path: string;
  /** The shipped lesson that it belongs to, or nothing for the project's own. */
  lesson?: string;
  /** A <Plot> has no file. This is its module. */
  script?: string;
}

/** Where the two are: the package, and the project that uses it. They may be one folder. */
export interface Roots {
  packageRoot: string;
  root: string;
}

/** Every item, by a key such as "figures/my-arch". The project's own replace shipped ones of the same name. */
export function findItems({ packageRoot, root }: Roots): Map<string, Item> {
  const shipped = join(packageRoot, 'src/course');
  const lessons = readdirSync(shipped).filter((name) => /^[a-z][\w-]*$/.test(name));
  const items = [...lessons, undefined].flatMap((lesson) =>
    (Object.keys(FOLDERS) as Folder[]).flatMap((kind) => {
      const folder = join(lesson ? join(shipped, lesson) : root, kind);
      return filesIn(folder, /(?<!\.d|\.test)\.ts$/).map((file) => ({
        kind,
        lesson,
        name: basename(file, '.ts'),
        path: join(folder, file).replaceAll('\\', '/'),
      }));
    }),
  );
  return new Map(items.map((item) => [`${item.kind}/${item.name}`, item]));
}

/** What the `path` of a plot starts with. */
export const PLOT_MODULE = 'virtual:splinebook/plot/';

/** An edited plot has another path, so the development server never serves the old one. */
export function plotItem({ name, script }: { name: string; script: string }): Item {
  const hash = createHash('sha256').update(script).digest('hex').slice(0, 8);
  return { kind: 'figures', name, path: `${PLOT_MODULE}${hash}/${name}`, script };
}
