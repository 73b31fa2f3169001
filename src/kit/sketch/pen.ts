// Draws marks on a canvas as the browser draws their SVG.
import type { Attributes } from '../part.ts';
import { facetsOf } from '../view/facets.ts';
import type { Scene } from '../view/scene.ts';
import { BLEED, withBleed, type Frame, type Look, type Mark } from './marks.ts';

const STEP = /(translate|rotate)\(([^,)]*),?([^)]*)\)/g;

export class Pen {
  private readonly ink: OffscreenCanvasRenderingContext2D;
  private readonly looks: Look[] = [];
  private size: number[] = [];
  private scene?: Scene;

  constructor(canvas: OffscreenCanvas) {
    this.ink = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  }

  learn(looks: Look[]): void {
    this.looks.push(...looks);
  }

  draw({ size, density, marks, scene }: Frame): void {
    const { ink } = this;
    const [width, height] = size.map((length) => Math.round(withBleed(length) * density));
    if (ink.canvas.width !== width || ink.canvas.height !== height)
      Object.assign(ink.canvas, { width, height });
    [this.size, this.scene] = [size, scene];
    ink.reset();
    ink.textRendering = 'geometricPrecision';
    ink.scale(width / withBleed(size[0]), height / withBleed(size[1]));
    ink.translate(BLEED, BLEED);
    for (const mark of JSON.parse(marks) as Mark[]) this.mark(mark);
  }

  /** Pixels, from pixels or from a percentage of the plot. */
  private length(value: unknown, axis: number): number {
    const text = String(value || 0);
    return parseFloat(text) * (text.endsWith('%') ? this.size[axis] / 100 : 1);
  }

  /** `stretch` takes the units of a path to pixels. It leaves the widths of strokes alone. */
  private mark([tag, index, attributes, inside]: Mark, stretch?: DOMMatrix): void {
    const { ink } = this;
    const look = this.looks[index];
    ink.save();
    ink.globalAlpha *= look.opacity;
    for (const [, step, x, y] of String(attributes.style).matchAll(STEP))
      if (step === 'rotate') ink.rotate((parseFloat(x) * Math.PI) / 180);
      else ink.translate(this.length(x, 0), this.length(y, 1));
    if (attributes.viewBox) {
      const [, , across, down] = String(attributes.viewBox).split(' ').map(Number);
      stretch = new DOMMatrix([this.size[0] / across, 0, 0, this.size[1] / down, 0, 0]);
      ink.beginPath();
      ink.rect(0, 0, this.size[0], this.size[1]);
      ink.clip();
    }
    if (tag === 'text') this.text(inside as Mark[], attributes);
    else if (tag === 'facets') this.facets(this.scene as Scene, look);
    else if (tag === 'g' || tag === 'svg') for (const child of inside as Mark[]) this.mark(child, stretch);
    else this.shape(this.outline(tag, attributes, stretch), look, attributes.color as string | undefined);
    ink.restore();
  }

  private outline(tag: string, { d, r, x1, y1, x2, y2 }: Attributes, stretch?: DOMMatrix): Path2D {
    const path = new Path2D();
    if (tag === 'path') path.addPath(new Path2D(String(d)), stretch);
    else if (tag === 'circle') path.arc(0, 0, Number(r), 0, 2 * Math.PI);
    else {
      path.moveTo(this.length(x1, 0), this.length(y1, 1));
      path.lineTo(this.length(x2, 0), this.length(y2, 1));
    }
    return path;
  }

  private paint(look: Look, way: 'fill' | 'stroke', act: () => void, colour = look[way]): void {
    if (look[way] === 'none') return;
    const { ink } = this;
    const alpha = ink.globalAlpha;
    ink.globalAlpha *= look[`${way}Opacity`];
    ink[`${way}Style`] = colour;
    [ink.lineWidth, ink.lineCap, ink.lineJoin] = [look.width, look.cap, look.join];
    ink.setLineDash(look.dashes);
    act();
    ink.globalAlpha = alpha;
  }

  private shape(path: Path2D, look: Look, colour?: string): void {
    this.paint(look, 'fill', () => this.ink.fill(path), colour);
    this.paint(look, 'stroke', () => this.ink.stroke(path), colour);
  }

  /** A camera's picture reaches `half` each way from its middle. */
  private facets(scene: Scene, look: Look): void {
    const [[width, height], { half }] = [this.size, scene.camera];
    for (const { outlines, colour } of facetsOf(scene)) {
      const path = new Path2D();
      for (const corners of outlines) {
        corners.forEach(([x, y], i) =>
          path[i ? 'lineTo' : 'moveTo'](((1 + x / half[0]) * width) / 2, ((1 - y / half[1]) * height) / 2),
        );
        path.closePath();
      }
      this.shape(path, look, colour);
    }
  }

  /** Each run's outline goes under its letters. */
  private text(spans: Mark[], attributes: Attributes): void {
    const { ink } = this;
    let [x, y] = [0, 0];
    const runs = spans.map(([, index, { dx = 0, dy = 0 }, inside]) => {
      const run = { look: this.looks[index], text: String(inside), x: x + +dx, y: (y += +dy) };
      ink.font = run.look.font;
      x = run.x + ink.measureText(run.text).width;
      return run;
    });
    ink.translate(-x * ({ middle: 0.5, end: 1 }[String(attributes['text-anchor'])] ?? 0), 0);
    for (const { look, text, x, y } of runs) {
      ink.font = look.font;
      this.paint(look, 'stroke', () => ink.strokeText(text, x, y));
      this.paint(look, 'fill', () => ink.fillText(text, x, y));
    }
  }
}
