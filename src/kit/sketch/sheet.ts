import { picturesOf, type Part } from '../part.ts';
import { update } from '../render.ts';
import type { Scene } from '../view/scene.ts';
import { lookOf } from './looks.ts';
import { BLEED, type Look, type Order } from './marks.ts';

/** More device pixels to a CSS pixel than this are not worth their cost. */
const DENSEST = 3;

/** Without the functions that make finer meshes, which cannot be sent. */
const asData = ({ camera, solids }: Scene): Scene => ({
  camera,
  solids: solids.map((solid) => ({ ...solid, fine: undefined })),
});

/** A canvas over one plot, for the length of one drag. It lies in a shadow root, where `render` does not look. */
export class Sheet {
  private static count = 0;
  readonly id = Sheet.count++;
  readonly area: HTMLElement;
  private readonly worker: Worker;
  private readonly canvas = document.createElement('canvas');
  private readonly sizes = new ResizeObserver(() => this.measure());
  private unsent?: OffscreenCanvas = this.canvas.transferControlToOffscreen();
  private scale = { size: [0, 0], density: 1 };
  /** The index of each look, by all that the styles can tell elements apart by. */
  private readonly known = new Map<string, number>();
  /** Texts and axes are the same parts from one frame to the next. */
  private readonly steady = new WeakMap<Part, string>();
  private readonly looks: Look[] = [];
  private looksSent = 0;

  constructor(area: HTMLElement, worker: Worker) {
    [this.area, this.worker] = [area, worker];
    const whole = `calc(100% + ${2 * BLEED}px)`;
    this.canvas.style.cssText = `position:absolute;inset:-${BLEED}px;width:${whole};height:${whole};pointer-events:none`;
    if (!area.shadowRoot) area.attachShadow({ mode: 'open' }).append(document.createElement('slot'));
    area.shadowRoot?.prepend(this.canvas);
    this.measure();
    this.sizes.observe(area);
  }

  private measure(): void {
    const { width, height } = getComputedStyle(this.area);
    const size = [parseFloat(width) || 1, parseFloat(height) || 1];
    const zoom = (this.area.getBoundingClientRect().width / size[0]) * (visualViewport?.scale ?? 1);
    this.scale = { size, density: Math.min(DENSEST, devicePixelRatio * zoom) };
  }

  /**
   * A part's mark as JSON, which is much quicker to send than objects.
   * Nothing, if it holds a kind of element that is new and there is no `element` to read its look from.
   */
  private markOf(part: Part, parent: number, element?: Element): string | undefined {
    const { tag, attributes, isCostly } = part;
    const isSteady = tag === 'text' || attributes.class === 'axes';
    if (isSteady && this.steady.has(part)) return this.steady.get(part);
    const kind = `${parent} ${tag} ${attributes.class} ${attributes['data-link']}`;
    let look = this.known.get(kind);
    if (look === undefined) {
      if (!element) return undefined;
      look = this.looks.push(lookOf((isCostly && element.firstElementChild) || element)) - 1;
      this.known.set(kind, look);
    }
    let inside = '';
    const children = isCostly ? [] : part.children;
    if (typeof children === 'string') inside = JSON.stringify(children);
    else {
      for (let i = 0; i < children.length; i++) {
        const child = this.markOf(children[i], look, element?.children[i]);
        if (!child) return undefined;
        inside += i ? `,${child}` : child;
      }
      inside = `[${inside}]`;
    }
    const mark = `["${isCostly ? 'facets' : tag}",${look},${JSON.stringify(attributes)},${inside}]`;
    if (isSteady) this.steady.set(part, mark);
    return mark;
  }

  draw(area: Part): void {
    const pictures = picturesOf(area).map((picture, i) => {
      const quick = this.markOf(picture, -1 - i);
      if (quick) return quick;
      const element = this.area.querySelectorAll('.picture')[i];
      update(element, picture);
      return this.markOf(picture, -1 - i, element);
    });
    const [marks, scene] = [`[${pictures}]`, area.scene && asData(area.scene)];
    const [frame, canvas] = [{ ...this.scale, looks: this.looks.slice(this.looksSent), marks, scene }, this.unsent];
    this.worker.postMessage({ sheet: this.id, frame, canvas } satisfies Order, canvas ? [canvas] : []);
    [this.looksSent, this.unsent] = [this.looks.length, undefined];
  }

  remove(): void {
    this.worker.postMessage({ sheet: this.id } satisfies Order);
    this.sizes.disconnect();
    this.canvas.remove();
    this.area.removeAttribute('data-sketched');
  }
}
