import { picturesOf, type Part } from '../part.ts';
import { update } from '../render.ts';
import type { Scene } from '../view/scene.ts';
import { BLEED, withBleed, type Look, type Order } from './marks.ts';
import { Tracer } from './tracer.ts';

/** More device pixels to a CSS pixel than this are not worth their cost. */
const DENSEST = 3;

/** Only what facets are made from. Functions cannot be sent. */
const asData = ({ camera, solids }: Scene): Scene => ({
  camera,
  solids: solids.map(
    ({ mesh: { points, normals, faces, columns }, paint, back, stripes, toLamp, isGround }) => ({
      mesh: { points, normals, faces, columns },
      paint,
      back,
      stripes,
      toLamp,
      isGround,
    }),
  ),
});

/** A canvas under one plot's pictures. It lies in a shadow root, where `render` does not look. */
export class Sheet {
  private static count = 0;
  readonly id = Sheet.count++;
  readonly area: HTMLElement;
  private readonly worker: Worker;
  private readonly canvas = document.createElement('canvas');
  private readonly sizes = new ResizeObserver(() => this.measure());
  private scale = { size: [0, 0], density: 1 };
  private tracers: Tracer[] = [];
  private looks: Look[] = [];
  private looksSent = 0;
  /** What the looks depend on, beside the elements themselves. */
  private lighting = '';

  constructor(area: HTMLElement, worker: Worker) {
    [this.area, this.worker] = [area, worker];
    this.canvas.style.cssText = `position:absolute;inset:-${BLEED}px;pointer-events:none`;
    area.attachShadow({ mode: 'open' }).append(this.canvas, document.createElement('slot'));
    const canvas = this.canvas.transferControlToOffscreen();
    worker.postMessage({ sheet: this.id, canvas } satisfies Order, [canvas]);
  }

  open(): void {
    const { color, fontSize } = getComputedStyle(this.area.querySelector('.picture') as Element);
    const lighting = [
      color,
      fontSize,
      document.querySelector<HTMLElement>('[data-lit]')?.dataset.link,
    ].join();
    if (lighting !== this.lighting) [this.lighting, this.tracers, this.looks] = [lighting, [], []];
    this.looksSent = 0;
    this.measure();
    this.sizes.observe(this.area);
    this.canvas.hidden = false;
  }

  private measure(): void {
    const { width, height } = getComputedStyle(this.area);
    const size = [parseFloat(width) || 1, parseFloat(height) || 1];
    const zoom = (this.area.getBoundingClientRect().width / size[0]) * (visualViewport?.scale ?? 1);
    this.scale = { size, density: Math.min(DENSEST, devicePixelRatio * zoom) };
    [this.canvas.style.width, this.canvas.style.height] = size.map((length) => `${withBleed(length)}px`);
  }

  draw(area: Part): void {
    const marks = picturesOf(area).map((picture, i) => {
      const tracer = (this.tracers[i] ??= new Tracer(this.looks));
      const quick = tracer.trace(picture);
      if (quick) return quick;
      const element = this.area.querySelectorAll('.picture')[i];
      update(element, picture);
      return tracer.trace(picture, element);
    });
    const looks = this.looks.slice(this.looksSent);
    const frame = { ...this.scale, looks, marks: `[${marks}]`, scene: area.scene && asData(area.scene) };
    this.worker.postMessage({ sheet: this.id, frame } satisfies Order);
    this.looksSent = this.looks.length;
  }

  close(): void {
    this.worker.postMessage({ sheet: this.id } satisfies Order);
    this.sizes.disconnect();
    this.canvas.hidden = true;
    this.area.removeAttribute('data-sketched');
  }
}
