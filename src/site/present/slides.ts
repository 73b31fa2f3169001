// Cuts a lesson into slides by measuring it. Nothing is moved or copied, so figures and exercises stay live.
import { castOf, type Cast } from './casting.ts';

/** The blocks that one slide shows. */
export type Slide = HTMLElement[];

const DIVISIBLE =
  '.block:not(.exercise, .predict), .step, ul, blockquote, .glossary, .course-map, .map-part, ol:not(li ol), .specimen, .props';
const ALONE = '.lesson-head, [data-figure], .exercise, .part, .predict';
const STEPPED = '.derivation, [data-kind=question]';
/** These stay in view with any part of their parent. */
const TITLES = '.block-title, .step-title, .step-buttons, .deeper > summary';

const childrenOf = (parent: Element): HTMLElement[] =>
  [...parent.children].filter(
    (child): child is HTMLElement => !child.matches(TITLES) && child.getBoundingClientRect().height > 0,
  );

/** Whether `later` comes after `block` in the lesson. */
const follows = (block: Element, later: Element): boolean =>
  (block.compareDocumentPosition(later) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;

export class Deck {
  readonly slides: Slide[] = [];
  private readonly lesson: HTMLElement;
  private readonly room: number;
  /** Every block that is shown or hidden as a whole, or that holds such blocks. */
  private readonly managed: HTMLElement[] = [];
  private readonly cast: Cast;

  /** A full deck has the prose too. */
  constructor(lesson: HTMLElement, room: number, isFull: boolean) {
    this.lesson = lesson;
    this.room = room;
    this.cast = castOf(lesson, isFull);
    for (const block of this.cast.notes) block.toggleAttribute('data-off-slide', true);
    this.paginate(this.blocksIn(lesson));
  }

  /** Prose goes with the slide that is up when it is reached, except what leads straight into the next. */
  notesOf(index: number): Element[] {
    const slideOf = (block: Element): number => {
      const next = this.slides.findIndex((slide) => follows(block, slide[slide.length - 1]));
      const first = this.slides[next]?.[0];
      if (!first) return this.slides.length - 1;
      const leadsIn = block.nextElementSibling?.contains(first) && !first.matches('h2, h3');
      return follows(block, first) && !leadsIn ? next - 1 : next;
    };
    const captions = this.slides[index].flatMap((block) => [
      ...block.querySelectorAll(':scope > figcaption'),
    ]);
    return [...[...this.cast.notes].filter((block) => slideOf(block) === index), ...captions].sort((a, b) =>
      follows(a, b) ? -1 : 1,
    );
  }

  show(slide: Slide): void {
    for (const block of this.managed)
      block.toggleAttribute('data-off-slide', !slide.some((shown) => block.contains(shown)));
  }

  /** Shows the whole lesson again. */
  release(): void {
    for (const block of [...this.managed, ...this.cast.notes]) block.removeAttribute('data-off-slide');
  }

  /** The children of `parent`. One that is too tall gives way to its own, and so does a derivation. */
  private blocksIn(parent: Element): HTMLElement[] {
    return childrenOf(parent).flatMap((child) => {
      this.managed.push(child);
      // A long question keeps its opening words and its buttons, and brings its parts one at a time.
      const parts = [...child.querySelectorAll<HTMLElement>(':scope > .question > .part')];
      if (parts.length > 1 && child.offsetHeight > this.room) return (this.managed.push(...parts), parts);
      const divides =
        child.matches('.derivation, .deeper') ||
        (child.matches(DIVISIBLE) && child.querySelector('[data-slides=break]')) ||
        (child.matches(DIVISIBLE) && child.offsetHeight > 0.9 * this.room);
      return divides && childrenOf(child).length > 0 ? this.blocksIn(child) : [child];
    });
  }

  private fits(slide: Slide): boolean {
    this.show(slide);
    return this.lesson.scrollHeight <= this.room;
  }

  private paginate(blocks: HTMLElement[]): void {
    let slide: Slide = [];
    for (const block of blocks) {
      const last = slide.at(-1);
      if (!last) {
        slide = [block];
      } else if ([...this.cast.breaks].some((first) => first.contains(block) && !first.contains(last))) {
        this.slides.push(slide);
        slide = [block];
      } else if (
        block.closest('.step, .part') &&
        last.closest('.step, .part') !== block.closest('.step, .part') &&
        last.closest(STEPPED) === block.closest(STEPPED)
      ) {
        // Each step is a press of its own, and keeps as much of what led to it as there is room for.
        this.slides.push(slide);
        slide = [...slide, block];
        while (slide.length > 1 && !this.fits(slide)) slide = slide.slice(1);
      } else if (slide.every((shown) => shown.matches('h2, h3, h4'))) {
        slide.push(block);
      } else if (
        block.matches(`h2, h3, ${ALONE}`) ||
        last.matches(ALONE) ||
        last.closest('.deeper') !== block.closest('.deeper') ||
        !this.fits([...slide, block])
      ) {
        // A formula takes the sentence that leads into it along.
        const leadsIn =
          slide.length > 1 &&
          last.matches('p') &&
          !slide.at(-2)?.matches('h2, h3') &&
          block.matches('.equation, .basis-matrix') &&
          this.fits([last, block]);
        this.slides.push(leadsIn ? slide.slice(0, -1) : slide);
        slide = leadsIn ? [last, block] : [block];
      } else {
        slide.push(block);
      }
    }
    this.slides.push(slide);
  }
}
