// Puts a session's trees on the page. Every change draws the whole figure. Only while a gesture makes the browser drop
// frames do the pictures go ahead alone.
import { changedFields } from '../fields.ts';
import type { AnyState } from '../figure.ts';
import { areasIn, picturesOf, type Part } from '../part.ts';
import { render, update } from '../render.ts';
import { firstInteraction } from './first-interaction.ts';
import { FrameWatch } from './frame-watch.ts';
import { fadingIn, stateBetween } from './glide.ts';
import type { Session } from './session.ts';
import type { Solids } from './solids.ts';

/** In milliseconds: the longest that the numbers are held back, and the length of a glide. */
const LONGEST_HOLD = 150;
const GLIDE = 500;

export class Screen {
  /** Called after each drawing of the whole figure. */
  drawn: () => void = () => {};
  private readonly root: HTMLElement;
  private readonly session: Session;
  private readonly frames = new FrameWatch();
  /** The state that the pictures show, which lags during a glide. */
  private shown: AnyState;
  private isStartingGlide = false;
  private solids?: Solids;
  private hasAskedForSolids = false;
  /** The timer that ends a hold, and the next frame of a glide. Each is 0 when there is none. */
  private holdTimer = 0;
  private glideFrame = 0;

  constructor(root: HTMLElement, session: Session) {
    this.root = root;
    this.session = session;
    this.shown = session.state;
    this.drawAll();
    session.show = () => this.show();
    session.gestureBegan = () => this.frames.watch(() => session.isInGesture);
    session.gestureEnded = () => (this.holdTimer || this.solids) && this.drawAll();
    session.glide = (change) => this.glide(change);
  }

  /** Ends a glide, so that what the reader takes hold of is where it is drawn. */
  endGlide(): void {
    if (this.glideFrame) this.drawAll();
  }

  private show(): void {
    if (this.isStartingGlide) return;
    const { isInGesture, tree, state } = this.session;
    if (isInGesture && this.frames.isDropping && !this.glideFrame && this.drawPictures(tree)) {
      this.shown = state;
      this.holdTimer ||= window.setTimeout(() => this.drawAll(), LONGEST_HOLD);
    } else this.drawAll();
  }

  private drawAll(): void {
    const { tree, state, isInGesture } = this.session;
    // A glide changes the pictures of a tree that is drawn already, and `render` skips such a tree.
    if (this.glideFrame) this.drawPictures(tree);
    clearTimeout(this.holdTimer);
    cancelAnimationFrame(this.glideFrame);
    [this.holdTimer, this.glideFrame, this.shown] = [0, 0, state];
    this.solids?.setMoving(isInGesture);
    render(this.root, [tree]);
    this.solids?.show(tree);
    if (!this.hasAskedForSolids && areasIn(tree).some(({ scene }) => scene)) void this.startSolids();
    this.drawn();
  }

  /** False if the tree has other pictures than the page has. */
  private drawPictures(tree?: Part): boolean {
    const parts = tree ? areasIn(tree).flatMap(picturesOf) : [];
    const pictures = this.root.querySelectorAll('.picture');
    if (!tree || parts.length === 0 || parts.length !== pictures.length) return false;
    this.solids?.setMoving(true);
    parts.forEach((part, i) => update(pictures[i], part));
    this.solids?.show(tree);
    return true;
  }

  /** Starting WebGL holds up a page that is still loading, so a lesson waits until the reader does something. */
  private async startSolids(): Promise<void> {
    this.hasAskedForSolids = true;
    if (scrollY === 0 && document.querySelector('.lesson')) await firstInteraction();
    const { Solids } = await import('./solids.ts');
    this.solids = new Solids(this.root, () => this.drawAll());
    this.solids.show(this.session.tree);
  }

  /** The state, the numbers and the controls change at once. Only the pictures take their time. */
  private glide(change: () => void): void {
    if (this.isStartingGlide || matchMedia('(prefers-reduced-motion: reduce)').matches) return change();
    const [from, before, { figure }] = [this.shown, this.session.tree, this.session];
    this.isStartingGlide = true;
    try {
      change();
    } finally {
      this.isStartingGlide = false;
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
      this.glideFrame = requestAnimationFrame(step);
    };
    step();
  }
}
