import { statSync } from 'node:fs';
import { bibFilesOf } from '../outline/bibliography.ts';
import { findItems, plotItem, type Item, type Roots } from '../sources/catalogue.ts';
import { Definitions } from './definitions.ts';
import { readLesson, type Lesson } from '../outline/lesson.ts';
import { readLibrary, type Library } from './library.ts';
import { vocabularyOf, type Vocabulary } from '../outline/outline.ts';
import { clockIn, holdOn } from '../sources/schedule.ts';
import { selectSources, type Choice, type Selection, type Source } from '../sources/selection.ts';
import type { Macros } from '../tex/typeset.ts';
import type { Phase } from '../../practice/kind.ts';
import { Fault } from '../tree/faults.ts';

export interface CourseSettings extends Roots {
  /** With a slash at each end. */
  base: string;
  macros: Macros;
  lessons: Selection;
  timeZone: string;
  /** The author's own view, with drafts and the guide. */
  isPreview: boolean;
  /** The route of the one page that is being packed for a learning platform. */
  packed?: string;
  /** In a build, the file in which pages declare their needs. */
  needsFile?: string;
  /** Where pages put the variants of their questions. */
  variantsFolder?: string;
  /** The names of the components that are not figures. */
  components: string[];
  /** Pages that are not lessons. */
  routes: string[];
}

const isUsedBy = (lessons: Lesson[], { kind, name }: Item): boolean =>
  lessons.some(({ uses }) => uses.includes(`${kind}/${name}`));

/** All the lessons of a project, and what they define for each other. */
export class Course {
  readonly settings: CourseSettings;
  vocabulary!: Vocabulary;
  definitions!: Definitions;
  /** The pages of the site. */
  lessons: Lesson[] = [];
  /** Drafts, and pages whose day has not come. */
  withheld: Lesson[] = [];
  /** The figures, goals, drills and tasks of the site. */
  items: Item[] = [];
  /** What the option `lessons` says of each route, in its order. */
  choices = new Map<string, Choice>();
  /** What is wrong with a file by itself, or clashes with another. */
  problems = new Map<Lesson, Fault[]>();
  /** The files beside lessons that their pages link to, by route. */
  readonly attachments = new Map<string, string>();
  /** Read once, so that a build which runs over midnight is of one day. */
  private now = '';
  private readonly library: Library;
  private readonly cache = new Map<string, { stamp: string; lesson: Lesson }>();

  constructor(settings: CourseSettings) {
    this.settings = settings;
    this.library = readLibrary(settings.packageRoot);
    this.refresh();
  }

  /** Reads again the files that have changed. */
  refresh(): void {
    const { macros, isPreview } = this.settings;
    this.now = clockIn(this.settings.timeZone);
    const items = [...findItems(this.settings).values()];
    this.vocabulary = { ...vocabularyOf(items, macros), bibFiles: bibFilesOf(this.settings.root) };
    const { sources, choices } = selectSources(this.settings, this.settings.lessons, isPreview);
    const all = sources.map((source) => this.read(source));
    this.choices = choices;
    this.withheld = all.filter((lesson) => !isPreview && this.holdOn(lesson));
    this.lessons = all.filter((lesson) => !this.withheld.includes(lesson));
    // An author's own figure or drill waits with the only pages that use it.
    this.items = items.filter(
      (item) => item.lesson || isUsedBy(this.lessons, item) || !isUsedBy(this.withheld, item),
    );
    this.index();
  }

  /** The items, and the plots of the pages. Checking and marking read homework whole, so they need `all` of them. */
  itemsWithPlots(which: 'all' | 'published', items = this.items): Item[] {
    const plots = this.lessons.flatMap((lesson) => {
      const phase = (which === 'published' && this.phaseOf(lesson)) || 'open';
      return lesson.plots.filter(
        ({ isIn }) => !(isIn.solution && phase !== 'open') && !(isIn.key && phase === 'sealed'),
      );
    });
    return [...items, ...plots.map(plotItem)];
  }

  /** Why a page is not published yet, if it is not. */
  holdOn({ front, route, origin }: Lesson): string | undefined {
    if (route === this.settings.packed) return undefined;
    // Naming one of the package's drafts in the option `lessons` switches it on.
    const isChosen = origin === 'linked' && this.choices.has(route);
    return (
      (isChosen ? undefined : holdOn(front, this.now)) ?? holdOn(this.choices.get(route) ?? {}, this.now)
    );
  }

  phaseOf({ front: { homework } }: Lesson): Phase | undefined {
    if (!homework) return undefined;
    if (homework.solutions && homework.solutions <= this.now) return 'open';
    return homework.feedback === 'instant' ? 'instant' : 'sealed';
  }

  /** What the browser gets. An author's goal or task that only sealed homework uses is its key, and stays behind. */
  get publicItems(): Item[] {
    const [sealed, others] = [true, false].map((is) =>
      this.lessons.filter((lesson) => (this.phaseOf(lesson) === 'sealed') === is),
    );
    const isKey = (item: Item): boolean =>
      !item.lesson &&
      ['goals', 'tasks'].includes(item.kind) &&
      isUsedBy(sealed, item) &&
      !isUsedBy(others, item) &&
      !sealed.some(({ uses }) => uses.includes(`lent/${item.name}`));
    return this.items.filter((item) => !isKey(item));
  }

  private read(source: Source): Lesson {
    const { figures, bibFiles = [] } = this.vocabulary;
    const stamp = [
      ...[source.path, ...bibFiles].map((path) => statSync(path).mtimeMs),
      ...figures.values(),
    ].join();
    let cached = this.cache.get(source.path);
    if (cached?.stamp !== stamp)
      this.cache.set(source.path, (cached = { stamp, lesson: readLesson(source, this.vocabulary) }));
    return cached.lesson;
  }

  private index(): void {
    this.problems = new Map(this.lessons.map((lesson) => [lesson, [...lesson.problems]]));
    const report = (lesson: Lesson, line: number, problem: string): void => {
      this.problems.get(lesson)?.push(new Fault(lesson.file, line, problem));
    };
    const routes = new Map<string, string>(
      this.settings.routes
        .filter((route) => route !== '/review/')
        .map((route) => [route, 'Splinebook itself']),
    );
    for (const lesson of this.lessons) {
      if (routes.has(lesson.route))
        report(
          lesson,
          1,
          `the address ${lesson.route} is taken by ${routes.get(lesson.route)}. Rename this file.`,
        );
      routes.set(lesson.route, lesson.file);
    }
    this.definitions = new Definitions(this.lessons, this.withheld, this.library, report);
  }

  /** A route as an address under the base path. */
  url(route: string): string {
    return encodeURI(this.settings.base + route.slice(1));
  }
}
