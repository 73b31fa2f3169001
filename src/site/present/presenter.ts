import { button } from '../../kit/display/controls.ts';
import { h } from '../../kit/part.ts';
import { partOf, render } from '../../kit/render.ts';
import { clamp } from '../../kit/view/viewport.ts';
import { setAddress } from '../client/address.ts';
import { showSteps } from '../client/derivations.ts';
import styles from './slides.css?inline';
import { Deck } from './slides.ts';
import { SpeakerWindow } from './speaker.ts';

// Slides are laid out at one size and scaled to the screen, so that a slide's number means the same everywhere.
const SLIDE = { width: 1280, height: 720, room: 640, roomUnderTitle: 616 };
/** A slide of a talk takes the first of these sizes that fits. Its text never goes under 20 px. */
const FITS = [
  { text: 30, plot: 470 },
  { text: 28, plot: 400 },
  { text: 25, plot: 340 },
  { text: 22, plot: 290 },
  { text: 21, plot: 240 },
];
const MOVES: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ' ': 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  Home: -Infinity,
  End: Infinity,
};

const slideInAddress = (): number => Number(/^#(?:full-)?slide-(\d+)$/.exec(location.hash)?.[1] ?? 1) - 1;

/** Whether the focused control needs this key itself. A clicker's Page Up and Page Down always turn the slide. */
function isForControl({ key, target }: KeyboardEvent): boolean {
  if (key.startsWith('Page') || !(target instanceof Element)) return false;
  return (
    target.closest(
      `input, select, textarea, [data-handle], [contenteditable]${key === ' ' ? ', button, summary' : ''}`,
    ) !== null
  );
}

class Presenter {
  private readonly page = document.documentElement;
  private readonly lesson = document.querySelector('.lesson') as HTMLElement;
  private readonly bar = Object.assign(document.createElement('nav'), {
    className: 'slide-bar',
    ariaLabel: 'Slides',
  });
  private readonly stop = new AbortController();
  private readonly growth = new ResizeObserver(() => this.fit());
  private readonly title = Object.assign(document.createElement('p'), { className: 'slide-title' });
  private readonly speaker = new SpeakerWindow();
  private readonly folds = [...this.lesson.querySelectorAll<HTMLDetailsElement>('.deeper:not([open])')];
  private deck!: Deck;
  private isFull = false;
  private notesLabel = 'Notes';
  private index = 0;

  constructor() {
    for (const derivation of this.lesson.querySelectorAll('.derivation')) {
      showSteps(derivation, Infinity);
      // Hidden steps are not counted, so each is told its number.
      derivation
        .querySelectorAll<HTMLElement>('.step')
        .forEach((step, i) => (step.style.counterSet = `step ${i + 1}`));
    }
    for (const fold of this.folds) fold.open = true;
    this.cut(location.hash.startsWith('#full-'));
    this.lesson.after(this.title, this.bar);
    const { signal } = this.stop;
    this.bar.addEventListener('click', ({ target }) => partOf(target as Element)?.click?.());
    addEventListener('keydown', (event) => this.onKey(event), { signal, capture: true });
    addEventListener('resize', () => this.fit(), { signal });
    addEventListener('hashchange', () => this.followAddress(), { signal });
    this.growth.observe(this.lesson);
    this.go(slideInAddress());
  }

  private cut(isFull: boolean): void {
    this.deck?.release();
    this.isFull = isFull;
    this.page.dataset.presenting = isFull ? 'full' : 'talk';
    if (isFull) this.lesson.removeAttribute('style');
    else this.resize(FITS[0]);
    this.deck = new Deck(this.lesson, isFull ? SLIDE.room : SLIDE.roomUnderTitle, isFull);
  }

  /** Changes to the other deck, at the same place in the lesson. */
  private switchDeck(): void {
    const [block] = this.deck.slides[this.index];
    this.cut(!this.isFull);
    const isBefore = (other: Element): boolean =>
      (block.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_PRECEDING) !== 0;
    const index = this.deck.slides.findIndex((slide) => !slide.every(isBefore));
    this.go(index < 0 ? Infinity : index);
  }

  private openNotes(): void {
    this.notesLabel = this.speaker.open((event) => this.onKey(event)) ? 'Notes' : 'Allow pop-ups for notes';
    this.go(this.index);
  }

  private go(index: number): void {
    const { slides } = this.deck;
    this.index = clamp(index, 0, slides.length - 1);
    this.deck.show(slides[this.index]);
    setAddress(`#${this.isFull ? 'full-' : ''}slide-${this.index + 1}`);
    const headings = slides
      .slice(0, this.index + 1)
      .flat()
      .filter((block) => block.matches('h2, h3, .lesson-head'));
    const heading = headings[headings.length - 1];
    const words = (heading.querySelector('h1') ?? heading).cloneNode(true).childNodes;
    this.title.replaceChildren(...(slides[this.index].includes(heading) ? [] : words));
    this.lesson.scrollTop = 0;
    this.speaker.show(`Slide ${this.index + 1} of ${slides.length}`, this.deck.notesOf(this.index));
    render(this.bar, [
      button(this.notesLabel, () => this.openNotes()),
      button(this.isFull ? 'Less text' : 'All text', () => this.switchDeck()),
      button('←', () => this.go(this.index - 1), { name: 'Previous slide', disabled: this.index === 0 }),
      h('span', { role: 'status' }, `${this.index + 1} / ${slides.length}`),
      button('→', () => this.go(this.index + 1), {
        name: 'Next slide',
        disabled: this.index === slides.length - 1,
      }),
      button(
        'Full screen',
        () => void (document.fullscreenElement ? document.exitFullscreen() : this.page.requestFullscreen?.()),
      ),
      button('Exit', () => this.exit()),
    ]);
    this.fit();
  }

  private resize({ text, plot }: (typeof FITS)[number]): void {
    this.lesson.style.setProperty('--slide-text', `${text}px`);
    this.lesson.style.setProperty('--slide-plot', `${plot}px`);
    this.lesson.style.setProperty('--graph-unit', `${plot / 20}px`);
    this.lesson.toggleAttribute('data-tight', plot === FITS.at(-1)?.plot);
  }

  /** A slide that is too tall, or grows so, is set smaller. In a talk that has a limit, past which it scrolls. */
  private fit(): void {
    this.page.style.setProperty(
      '--screen-scale',
      String(Math.min(innerWidth / SLIDE.width, innerHeight / SLIDE.height)),
    );
    const scale = this.isFull ? Math.min(1, SLIDE.room / this.lesson.offsetHeight) : 1;
    this.page.style.setProperty('--slide-scale', String(scale));
    // The picture holds still under a drag.
    if (this.isFull || this.lesson.querySelector('.handle:active')) return;
    const { lesson } = this;
    const isTight = !FITS.some((size) => (this.resize(size), lesson.scrollHeight <= SLIDE.roomUnderTitle));
    // Where it is the numbers that take the room, the picture can be larger for nothing.
    const room = Math.max(lesson.scrollHeight, SLIDE.roomUnderTitle);
    FITS.some(
      ({ plot }) => (lesson.style.setProperty('--slide-plot', `${plot}px`), lesson.scrollHeight <= room),
    );
    if (isTight) lesson.tabIndex = 0;
    else lesson.removeAttribute('tabindex');
  }

  /** A reference within the lesson goes to the slide that holds its target. */
  private followAddress(): void {
    const target = document.querySelector(':target');
    const holding = this.deck.slides.findIndex((slide) =>
      slide.some((block) => block.contains(target) || target?.contains(block)),
    );
    const isSlide = /^#(full-)?slide-/.test(location.hash);
    if (isSlide && this.isFull !== location.hash.startsWith('#full-')) this.cut(!this.isFull);
    this.go(isSlide ? slideInAddress() : holding < 0 ? this.index : holding);
  }

  private onKey(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey || document.querySelector('dialog[open]')) return;
    if (event.key === 'Escape' && !document.querySelector(':popover-open')) return this.exit();
    if (!(event.key in MOVES) || isForControl(event)) return;
    event.preventDefault();
    this.go(this.index + MOVES[event.key]);
  }

  private exit(): void {
    this.stop.abort();
    this.growth.disconnect();
    this.bar.remove();
    this.title.remove();
    this.speaker.close();
    for (const name of ['tabindex', 'style', 'data-tight']) this.lesson.removeAttribute(name);
    for (const fold of this.folds) fold.open = fold.contains(this.deck.slides[this.index][0]);
    this.deck.release();
    this.page.removeAttribute('data-presenting');
    if (document.fullscreenElement) void document.exitFullscreen();
    setAddress(location.pathname + location.search);
    document.querySelector<HTMLElement>('[data-present]')?.focus({ preventScroll: true });
    this.deck.slides[this.index][0]?.scrollIntoView();
  }
}

document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));

export async function present(): Promise<void> {
  await document.fonts.ready;
  if (!document.documentElement.hasAttribute('data-presenting')) new Presenter();
}
