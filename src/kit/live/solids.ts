// Keeps a figure's WebGL pictures in step with its trees. The facets under them stay, for print and export.
import { sum } from 'd3-array';
import { isEmulated, paint, watchers } from '../gl/painter.ts';
import { allParts, areasIn, type Part } from '../part.ts';
import { frozen, update } from '../render.ts';
import type { Scene } from '../view/scene.ts';

const FEW_FACETS = 400;

/** Without a graphics card, a few facets keep up with a finger where WebGL cannot. Stripes need WebGL's detail. */
const movesAsFacets = ({ solids }: Scene): boolean =>
  isEmulated() &&
  !solids.some(({ stripes }) => stripes) &&
  sum(solids, ({ mesh }) => mesh.faces.length) <= FEW_FACETS;

export class Solids {
  private isMoving = false;
  private readonly root: HTMLElement;
  private readonly shown = new WeakMap<Element, { scene?: Scene; size?: number[] }>();
  private readonly sizes = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries)
      this.shown.set(target, { size: [contentRect.width, contentRect.height] });
    this.redraw();
  });
  private readonly redraw: () => void;

  constructor(root: HTMLElement, redraw: () => void) {
    [this.root, this.redraw] = [root, redraw];
    watchers.add(() => {
      for (const canvas of root.querySelectorAll('canvas'))
        Object.assign(this.shown.get(canvas) ?? {}, { scene: undefined });
      redraw();
    });
  }

  /** While things move, the facets that WebGL covers are not worked out. */
  setMoving(isMoving: boolean): void {
    this.isMoving = isMoving;
    for (const facets of this.root.querySelectorAll('.facets'))
      if (isMoving && facets.closest('[data-solid]')) frozen.add(facets);
      else frozen.delete(facets);
  }

  show(tree: Part): void {
    // `render` skips a part that has not changed, even if the facets inside it were frozen when it was drawn.
    if (!this.isMoving) {
      const facets = allParts(tree).filter(({ isCostly }) => isCostly);
      this.root.querySelectorAll('.facets').forEach((group, i) => update(group, facets[i]));
    }
    const scenes = areasIn(tree).flatMap(({ scene }) => scene ?? []);
    this.root.querySelectorAll('canvas').forEach((canvas, i) => {
      const last = this.shown.get(canvas);
      if (!last) this.sizes.observe(canvas);
      if (!last?.size?.[0] || !scenes[i] || last.scene === scenes[i]) return;
      const isFlat = this.isMoving && movesAsFacets(scenes[i]);
      last.scene = isFlat ? undefined : scenes[i];
      canvas.parentElement?.toggleAttribute('data-solid', !isFlat && paint(canvas, last.size, scenes[i]));
    });
  }
}
