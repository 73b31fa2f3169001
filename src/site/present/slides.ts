// Cuts a lesson into slides by measuring it. Nothing is moved or copied, so figures and exercises stay live.

/** The blocks that one slide shows. */
export type Slide = HTMLElement[];

const DIVISIBLE =
  '.block:not(.exercise), .step, ul, blockquote, .glossary, .course-map, .map-part, ol:not(li ol), .specimen, .props';
const ALONE = '.lesson-head, [data-figure], .exercise';
/** These stay in view with any part of their parent. */
const TITLES = '.block-title, .step-title, .step-buttons';

const childrenOf = (parent: Element): HTMLElement[] =>
  [...parent.children].filter(
    (child): child is HTMLElement =>
      !child.matches(TITLES) && child.checkVisibility() && child.getBoundingClientRect().height > 0,
  );

export class Deck {
  readonly slides: Slide[] = [];
  private readonly lesson: HTMLElement;
  private readonly room: number;
  /** Every block that is shown or hidden as a whole, or that holds such blocks. */
  private readonly managed: HTMLElement[] = [];

  constructor(lesson: HTMLElement, room: number) {
    this.lesson = lesson;
    this.room = room;
    this.paginate(this.blocksIn(lesson));
  }

  show(slide: Slide): void {
    for (const block of this.managed)
      block.toggleAttribute('data-offstage', !slide.some((shown) => block.contains(shown)));
  }

  /** Shows the whole lesson again. */
  release(): void {
    this.show(this.managed);
  }

  /** The children of `parent`. One that is too tall gives way to its own, and so does a derivation. */
  private blocksIn(parent: Element): HTMLElement[] {
    return childrenOf(parent).flatMap((child) => {
      this.managed.push(child);
      const divides =
        child.matches('.derivation') || (child.matches(DIVISIBLE) && child.offsetHeight > 0.9 * this.room);
      return divides && childrenOf(child).length > 0 ? this.blocksIn(child) : [child];
    });
  }

  private fits(slide: Slide): boolean {
    this.show(slide);
    return this.lesson.offsetHeight <= this.room;
  }

  private paginate(blocks: HTMLElement[]): void {
    let slide: Slide = [];
    for (const block of blocks) {
      const last = slide.at(-1);
      if (!last) {
        slide = [block];
      } else if (
        block.closest('.step') &&
        last.closest('.step') !== block.closest('.step') &&
        last.closest('.derivation') === block.closest('.derivation')
      ) {
        // Each step is a press of its own, and keeps as much of what led to it as there is room for.
        this.slides.push(slide);
        slide = [...slide, block];
        while (slide.length > 1 && !this.fits(slide)) slide = slide.slice(1);
      } else if (slide.every((shown) => shown.matches('h2, h3, h4'))) {
        slide.push(block);
      } else if (block.matches(`h2, h3, ${ALONE}`) || last.matches(ALONE) || !this.fits([...slide, block])) {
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
