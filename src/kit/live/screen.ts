// Puts a session's trees on the page. Pictures follow every move. Numbers, which nobody can read at that rate,
// follow four times a second, as soon as the pointer rests, and at once when a gesture ends.
import { changedFields } from '../fields.ts';
import type { AnyState } from '../figure.ts';
import { allParts, areasIn, picturesOf, type Part } from '../part.ts';
import { render, update } from '../render.ts';
import type { Sketch } from '../sketch/sketch.ts';
import { fadingIn, stateBetween } from './glide.ts';
import { whenStirred } from './stirred.ts';
import type { Solids } from './solids.ts';
import type { Session } from './session.ts';

/** In milliseconds: the most that the numbers lag, the quiet that counts as a rest, and the length of a glide. */
const NUMBERS_EVERY = 250;
const REST = 100;
const GLIDE = 500;

export class Screen {
  /** Called after each drawing of the whole figure. */
  drawn: () => void = () => {};
  private readonly root: HTMLElement;
  private readonly session: Session;
  private pictures: Element[] = [];
  /** The state that the pictures show, which lags during a glide. */
  private shown: AnyState;
  private isGliding = false;
  private solids?: Solids;
  private hasAskedForSolids = false;
  private sketch?: Sketch;
  private sketchLoad?: Promise<unknown>;
  private timer = 0;
  private due = 0;
  private frame = 0;

  constructor(root: HTMLElement, session: Session) {
    this.root = root;
    this.session = session;
    this.shown = session.state;
    this.drawAll();
    session.show = () => this.show();
    session.gestureEnded = () => (this.timer || this.solids || this.sketch) && this.drawAll();
    session.glide = (change) => this.glide(change);
  }

  /** Ends a glide, so that what the reader takes hold of is where it is drawn. */
  settle(): void {
    if (this.frame) this.drawAll();
  }

  private show(): void {
    if (this.isGliding) return;
    const { isInGesture, tree, state, host } = this.session;
    if (isInGesture && !this.frame && this.drawPictures(tree, !host.playing)) {
      this.shown = state;
      if (!this.timer) this.due = performance.now() + NUMBERS_EVERY;
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.drawAll(), Math.min(REST, this.due - performance.now()));
    } else this.drawAll();
  }

  private drawAll(): void {
    // A glide has moved the pictures inside a tree that `render` has drawn already, and would pass over.
    if (this.frame) this.drawPictures(this.session.tree);
    clearTimeout(this.timer);
    cancelAnimationFrame(this.frame);
    [this.timer, this.frame, this.shown] = [0, 0, this.session.state];
    const { tree, isInGesture } = this.session;
    if (!isInGesture || tree !== this.sketch?.tree) this.sketch?.end();
    this.solids?.cover(isInGesture);
    render(this.root, [tree]);
    this.solids?.show(tree);
    // A part that is unchanged is passed over, with the facets inside it that have been resting.
    if (this.solids && !isInGesture) {
      const facets = allParts(tree).filter(({ isCostly }) => isCostly);
      this.root.querySelectorAll('.facets').forEach((group, i) => update(group, facets[i]));
    }
    if (!this.hasAskedForSolids && this.root.querySelector('canvas')) void this.startSolids();
    this.pictures = [...this.root.querySelectorAll('.picture')];
    this.drawn();
  }

  /** A page's first load does without WebGL: it comes once the reader has done something. */
  private async startSolids(): Promise<void> {
    this.hasAskedForSolids = true;
    if (scrollY === 0 && document.querySelector('.lesson')) await whenStirred();
    const { Solids } = await import('./solids.ts');
    this.solids = new Solids(this.root, () => this.drawAll());
    this.solids.show(this.session.tree);
  }

  /** False if the tree has other pictures than the page has. */
  private drawPictures(tree?: Part, isDrag = false): boolean {
    const parts = tree ? areasIn(tree).flatMap(picturesOf) : [];
    if (!tree || parts.length === 0 || parts.length !== this.pictures.length) return false;
    this.solids?.cover(true);
    if (!isDrag || !this.sketched(tree)) {
      this.sketch?.end();
      parts.forEach((part, i) => update(this.pictures[i], part));
    }
    this.solids?.show(tree);
    return true;
  }

  /** The sketch loads with the first drag. A drag does without it if that fails. */
  private sketched(tree: Part): boolean | undefined {
    // WebKit can take a worker's canvas and leave it blank, with no sign of that. Only Chromium is known to show it.
    if (!navigator.userAgent.includes('Chrome/')) return false;
    this.sketchLoad ??= import('../sketch/sketch.ts')
      .then(({ Sketch }) => (this.sketch = new Sketch(this.root)))
      .catch(() => {});
    return this.sketch?.draw(tree);
  }

  /** The state, the numbers and the controls change at once. Only the pictures take their time. */
  private glide(change: () => void): void {
    if (this.isGliding || matchMedia('(prefers-reduced-motion: reduce)').matches) return change();
    const [from, before, { figure }] = [this.shown, this.session.tree, this.session];
    this.isGliding = true;
    try {
      change();
    } finally {
      this.isGliding = false;
    }
    if (this.session.tree === before) return;
    fadingIn(this.root, () => this.drawAll());
    const to = this.session.state;
    if (Object.keys(changedFields(stateBetween(figure, from, to, 0.5), to)).length === 0) return;
    const begun = performance.now();
    const step = (): void => {
      const time = (performance.now() - begun) / GLIDE;
      if (time >= 1) return this.drawAll();
      this.shown = stateBetween(figure, from, to, time);
      this.drawPictures(this.session.treeAt(this.shown));
      this.frame = requestAnimationFrame(step);
    };
    step();
  }
}
