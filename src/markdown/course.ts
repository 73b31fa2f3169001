import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { filesIn } from './files.ts';
import type { Located } from './front-matter.ts';
import { readLesson, type Lesson } from './lesson.ts';
import type { Label, Vocabulary } from './outline.ts';
import { componentName } from './names.ts';
import { LessonError } from './problem.ts';
import type { Macros } from './typeset.ts';

export interface CourseSettings {
  root: string;
  /** With a slash at each end. */
  base: string;
  macros: Macros;
  figureFolders: string[];
  /** The names of the components that are not figures. */
  components: string[];
  /** Pages that are not lessons. */
  routes: string[];
}

/** All the lessons of a project, and what they define for each other. */
export class Course {
  readonly settings: CourseSettings;
  vocabulary: Vocabulary;
  lessons: Lesson[] = [];
  labels = new Map<string, Label & { lesson: Lesson }>();
  terms = new Map<string, Located & { name: string; lesson: Lesson }>();
  /** The first fault of each file that has one. */
  problems = new Map<Lesson, LessonError>();
  private cache = new Map<string, { stamp: string; lesson: Lesson }>();

  constructor(settings: CourseSettings) {
    this.settings = settings;
    this.vocabulary = { figures: new Map(), macros: settings.macros };
    this.refresh();
  }

  /** Reads again the files that have changed. */
  refresh(): void {
    const { root, figureFolders, macros } = this.settings;
    const names = figureFolders
      .flatMap((folder) => filesIn(folder, /\.ts$/))
      .map((file) => basename(file, '.ts'));
    this.vocabulary = { figures: new Map(names.map((name) => [componentName(name), name])), macros };
    this.lessons = filesIn(join(root, 'content'), /\.mdx?$/).map((name) => {
      const path = join(root, 'content', name).replaceAll('\\', '/');
      const stamp = `${statSync(path).mtimeMs} ${names.join()}`;
      let cached = this.cache.get(path);
      if (cached?.stamp !== stamp) {
        this.cache.set(
          path,
          (cached = { stamp, lesson: readLesson(path, `content/${name}`, this.vocabulary) }),
        );
      }
      return cached.lesson;
    });
    this.index();
  }

  private index(): void {
    [this.labels, this.terms, this.problems] = [new Map(), new Map(), new Map()];
    const routes = new Map<string, string>(this.settings.routes.map((route) => [route, 'Splinebook itself']));
    for (const lesson of this.lessons) {
      const report = (line: number, problem: string): unknown =>
        this.problems.has(lesson) || this.problems.set(lesson, new LessonError(lesson.file, line, problem));
      if (lesson.problem) this.problems.set(lesson, lesson.problem);
      if (routes.has(lesson.route))
        report(1, `the address ${lesson.route} is taken by ${routes.get(lesson.route)}. Rename this file.`);
      routes.set(lesson.route, lesson.file);
      for (const label of lesson.labels) {
        const first = this.labels.get(label.name);
        if (!first) this.labels.set(label.name, { ...label, lesson });
        else
          report(
            label.line,
            `the label or id "${label.name}" is used twice: it is also at ${first.lesson.file}:${first.line}. Rename one of them.`,
          );
      }
      for (const [name, definition] of lesson.front.terms) {
        const key = name.replaceAll("'", '’').toLowerCase();
        const first = this.terms.get(key);
        if (!first) this.terms.set(key, { ...definition, name, lesson });
        else
          report(
            definition.line,
            `the term "${name}" is defined twice: it is also at ${first.lesson.file}:${first.line}. Remove one of them.`,
          );
      }
    }
  }

  /** A route as an address under the base path. */
  url(route: string): string {
    return encodeURI(this.settings.base + route.slice(1));
  }
}
