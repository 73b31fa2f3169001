// Which blocks of a lesson go on the slides of a talk, and which into the speaker's notes.

const PROSE = 'p:not(:has(img, .equation)), blockquote, hr, .aside, .deeper, .missing, .footnotes';

export interface Cast {
  notes: Set<Element>;
  /** The blocks before which the author has asked for a new slide. */
  breaks: Set<Element>;
}

/** <OnSlides>, <OffSlides> and <NewSlide> leave marks among the blocks. */
export function castOf(lesson: HTMLElement, isFull: boolean): Cast {
  const cast: Cast = { notes: new Set(), breaks: new Set() };
  const parents = new Set([
    lesson,
    ...[...lesson.querySelectorAll('[data-slides]')].map((mark) => mark.parentElement),
  ]);
  for (const parent of parents) {
    const wishes: string[] = [];
    let breaks = false;
    for (const block of parent?.children ?? []) {
      const mark = block.getAttribute('data-slides');
      if (mark === 'end') wishes.pop();
      else if (mark === 'break') breaks = true;
      else if (mark) wishes.push(mark);
      else {
        const wish = wishes.at(-1);
        const isProse =
          !isFull && parent === lesson && block.matches(PROSE) && !block.querySelector('[data-slides=on]');
        if (wish === 'off' || (isProse && wish !== 'on')) cast.notes.add(block);
        else if (breaks) {
          cast.breaks.add(block);
          breaks = false;
        }
      }
    }
  }
  return cast;
}
