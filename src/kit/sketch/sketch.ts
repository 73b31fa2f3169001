// During a quick drag a worker draws the pictures on canvases, which spares the page their style, layout and paint.
// The SVG waits underneath. Wherever the worker cannot run, the SVG goes on following the drag.
import { areasIn, picturesOf, type Part } from '../part.ts';
import { resting, update } from '../render.ts';
import { mathsFaces } from './looks.ts';
import type { Order, Reply } from './marks.ts';
import { Sheet } from './sheet.ts';
import workerUrl from './sketch-worker.ts?worker&url';

/** A drag is quick once a change comes within this many milliseconds of the last. */
const QUICK = 50;

const underWay = new Set<Sketch>();
const worker = new Worker(workerUrl, { type: 'module' });
let isReady = false;

worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
  if ('isReady' in data) isReady = true;
  else for (const sketch of underWay) sketch.uncover(data.drawn);
};
worker.onerror = (): void => {
  isReady = false;
  for (const sketch of underWay) sketch.end();
};
worker.postMessage({ faces: mathsFaces() } satisfies Order);

const sheets = new WeakMap<Element, Sheet>();

function sheetUnder(area: HTMLElement): Sheet {
  const sheet = sheets.get(area) ?? new Sheet(area, worker);
  sheets.set(area, sheet);
  return sheet;
}

export class Sketch {
  /** The tree that the canvases show. */
  tree?: Part;
  private readonly root: HTMLElement;
  private sheets: Sheet[] = [];
  private pictures: Element[] = [];
  private lastChange = -Infinity;

  constructor(root: HTMLElement) {
    this.root = root;
  }

  /** False if the SVG has to show this tree. WebGL's pictures keep their SVG, which moves in the same frame. */
  draw(tree: Part): boolean {
    const canDraw = isReady && !this.root.querySelector('[data-solid]');
    if (!canDraw || this.pictures.some(({ isConnected }) => !isConnected)) this.end();
    if (!canDraw || (!this.tree && !this.begin())) return false;
    this.tree = tree;
    const areas = areasIn(tree);
    if (areas.length !== this.sheets.length) return (this.end(), false);
    for (const picture of this.pictures) resting.delete(picture);
    areas.forEach((area, i) => this.sheets[i].draw(area));
    for (const picture of this.pictures) resting.add(picture);
    return true;
  }

  private begin(): boolean {
    const before = this.lastChange;
    this.lastChange = performance.now();
    if (this.lastChange - before > QUICK || matchMedia('(forced-colors: active)').matches) return false;
    this.sheets = [...this.root.querySelectorAll<HTMLElement>('.plot-area')].map(sheetUnder);
    for (const sheet of this.sheets) sheet.open();
    this.pictures = [...this.root.querySelectorAll('.picture')];
    underWay.add(this);
    this.root.dataset.sketches = 'true';
    return true;
  }

  /** Hides a plot's SVG, now that its canvas has something to show. */
  uncover(id: number): void {
    this.sheets.find((sheet) => sheet.id === id)?.area.toggleAttribute('data-sketched', true);
  }

  /** Brings the SVG up to date, and shows it again. */
  end(): void {
    if (!this.tree) return;
    const parts = areasIn(this.tree).flatMap(picturesOf);
    this.pictures.forEach((picture, i) => (resting.delete(picture), update(picture, parts[i])));
    for (const sheet of this.sheets) sheet.close();
    [this.tree, this.sheets, this.pictures] = [undefined, [], []];
    underWay.delete(this);
  }
}
