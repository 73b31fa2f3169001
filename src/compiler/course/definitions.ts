// The labels and terms that pages define for each other, whether or not those pages are on the site.
import type { Lesson } from '../outline/lesson.ts';
import type { Library } from './library.ts';
import type { Label } from '../outline/outline.ts';
import { isGuide } from '../sources/selection.ts';

/** The page that defines something. */
export interface Home {
  route: string;
  title: string;
  file: string;
  /** A `withheld` page is not published yet, and lends none of its words. An `absent` one was left out. */
  status: 'served' | 'withheld' | 'absent';
  origin?: Lesson['origin'];
}

export type PlacedLabel = Pick<Label, 'kind' | 'number' | 'tex' | 'heading'> & {
  anchor?: string;
  line?: number;
  home: Home;
};

export interface Term {
  name: string;
  text: string;
  line: number;
  home: Home;
}

export const termKey = (name: string): string => name.replace(/\s+/g, ' ').replaceAll("'", '’').toLowerCase();

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  lists.set(key, [...(lists.get(key) ?? []), item]);
}

export class Definitions {
  /** All that have each name, the best first: served before withheld, and an author's own before shipped ones. */
  private readonly labels = new Map<string, PlacedLabel[]>();
  private readonly terms = new Map<string, Term[]>();
  private readonly library: Library;
  /** A course that has none of the shipped pages means none of their labels. */
  private readonly hasShippedPages: boolean;

  constructor(
    served: readonly Lesson[],
    withheld: readonly Lesson[],
    library: Library,
    report: (lesson: Lesson, line: number, problem: string) => void,
  ) {
    this.library = library;
    this.hasShippedPages = [...served, ...withheld].some(
      (lesson) => lesson.route in library && !isGuide(lesson),
    );
    for (const lesson of [...served, ...withheld]) {
      const { route, title, file, origin } = lesson;
      const home: Home = {
        route,
        title,
        file,
        origin,
        status: served.includes(lesson) ? 'served' : 'withheld',
      };
      for (const label of lesson.labels) {
        // An upgrade may bring any label, so only exercise ids, which progress is stored under, can clash with one.
        const clashes = (other: PlacedLabel): boolean =>
          other.home.origin === origin ||
          (origin === 'linked' && [label, other].every(({ kind }) => kind === 'Exercise'));
        const first = this.labels.get(label.name)?.find(clashes);
        const place = `${first?.home.file}:${first?.line}`;
        if (first)
          report(
            lesson,
            label.line,
            `the label or id "${label.name}" is used twice: it is also at ${place}. Rename one of them.`,
          );
        append(this.labels, label.name, { ...label, home });
      }
      for (const [name, definition] of lesson.front.terms) {
        const first = this.terms.get(termKey(name))?.find((other) => other.home.origin === origin);
        const place = `${first?.home.file}:${first?.line}`;
        if (first)
          report(
            lesson,
            definition.line,
            `the term "${name}" is defined twice: it is also at ${place}. Remove one of them.`,
          );
        append(this.terms, termKey(name), { ...definition, name, home });
      }
    }
    for (const [route, { title, labels, terms }] of Object.entries(library)) {
      const home: Home = { route, title, file: 'The package', status: 'absent' };
      for (const [name, label] of Object.entries(labels)) append(this.labels, name, { ...label, home });
      for (const [name, text] of Object.entries(terms))
        append(this.terms, termKey(name), { name, text, line: 1, home });
    }
  }

  /** What a name means on a page. On one from the package, it means what it does among the shipped pages. */
  private choose<T extends { home: Home }>(found: readonly T[], from: Lesson): T | undefined {
    const visible = found.filter(({ home }) => home.origin !== 'guide' || from.origin === 'guide');
    const isShipped = ({ home }: T): boolean =>
      found.some((other) => other.home.status === 'absent' && other.home.route === home.route);
    return (
      visible.find(({ home }) => home.route === from.route && home.status !== 'absent') ??
      (from.origin === 'project' ? undefined : visible.find(isShipped)) ??
      visible[0]
    );
  }

  label(name: string, from: Lesson): PlacedLabel | undefined {
    const found = this.choose(this.labels.get(name) ?? [], from);
    if (found?.home.status !== 'absent' || from.origin !== 'project') return found;
    // A page's own label, deleted from its copy, is a slip and not a page left out.
    return this.hasShippedPages && found.home.route !== from.route ? found : undefined;
  }

  term(name: string, from: Lesson): Term | undefined {
    return this.choose(this.terms.get(termKey(name)) ?? [], from);
  }

  labelNames(): string[] {
    return [...this.labels.keys()];
  }

  termNames(): string[] {
    return [...this.terms.keys()];
  }

  isShipped(route: string): boolean {
    return route in this.library;
  }
}
