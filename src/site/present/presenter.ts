import { button } from '../../kit/display/controls.ts';
import { h } from '../../kit/part.ts';
import { partOf, render } from '../../kit/render.ts';
import { clamp } from '../../kit/view/viewport.ts';
import { showSteps } from '../client/derivations.ts';
import { Deck } from './slides.ts';

// Slides are laid out on one stage and scaled to the screen, so that a slide's number means the same everywhere.
const STAGE = { width: 1280, height: 720, room: 640 };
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

const slideInAddress = (): number => Number(/^#slide-(\d+)$/.exec(location.hash)?.[1] ?? 1) - 1;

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
  private readonly deck: Deck;
  private index = 0;

  constructor() {
    for (const derivation of this.lesson.querySelectorAll('.derivation')) {
      showSteps(derivation, Infinity);
      // Hidden steps are not counted, so each is told its number.
      derivation
        .querySelectorAll<HTMLElement>('.step')
        .forEach((step, i) => (step.style.counterSet = `step ${i + 1}`));
    }
    this.page.toggleAttribute('data-presenting', true);
    this.deck = new Deck(this.lesson, STAGE.room);
    this.lesson.after(this.bar);
    const { signal } = this.stop;
    this.bar.addEventListener('click', ({ target }) => partOf(target as Element)?.click?.());
    addEventListener('keydown', (event) => this.onKey(event), { signal, capture: true });
    addEventListener('resize', () => this.fit(), { signal });
    addEventListener('hashchange', () => this.followAddress(), { signal });
    this.growth.observe(this.lesson);
    this.go(slideInAddress());
  }

  private go(index: number): void {
    const { slides } = this.deck;
    this.index = clamp(index, 0, slides.length - 1);
    this.deck.show(slides[this.index]);
    history.replaceState(null, '', `#slide-${this.index + 1}`);
    const heading = slides
      .slice(0, this.index + 1)
      .flat()
      .findLast((block) => block.matches('h2, .lesson-head'));
    render(this.bar, [
      h(
        'span',
        {},
        heading?.matches('h2')
          ? (document.querySelector(`.sections [href="#${CSS.escape(heading.id)}"]`)?.textContent ?? '')
          : '',
      ),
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

  /** A slide that is too tall, or grows so, shrinks until all of it shows. */
  private fit(): void {
    this.page.style.setProperty(
      '--stage-scale',
      String(Math.min(innerWidth / STAGE.width, innerHeight / STAGE.height)),
    );
    this.page.style.setProperty('--slide-scale', String(Math.min(1, STAGE.room / this.lesson.offsetHeight)));
  }

  /** A reference within the lesson goes to the slide that holds its target. */
  private followAddress(): void {
    const target = document.querySelector(':target');
    const holding = this.deck.slides.findIndex((slide) =>
      slide.some((block) => block.contains(target) || target?.contains(block)),
    );
    this.go(location.hash.startsWith('#slide-') ? slideInAddress() : holding < 0 ? this.index : holding);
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
    this.deck.release();
    this.page.removeAttribute('data-presenting');
    if (document.fullscreenElement) void document.exitFullscreen();
    history.replaceState(null, '', location.pathname + location.search);
    document.querySelector<HTMLElement>('[data-present]')?.focus({ preventScroll: true });
    this.deck.slides[this.index][0]?.scrollIntoView();
  }
}

export async function present(): Promise<void> {
  await document.fonts.ready;
  if (!document.documentElement.hasAttribute('data-presenting')) new Presenter();
}
