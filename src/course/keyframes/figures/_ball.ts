import { range } from 'd3-array';
import type { Point } from 'splinebook/engine';
import { clamp, type Plane } from 'splinebook/kit';

/** From the ball's dark rim to its highlight. */
const SHADES = ['#17508f', '#1e61a8', '#2872bf', '#3784d2', '#4f98df', '#74b1ea', '#a8d1f5', '#e6f3fe'];
const [FLOOR_TOP, FLOOR_EDGE] = ['#d8c3a0', '#a68c63'];

const ellipse = ([x, y]: Point, across: number, up = across): number[][] =>
  range(32).map((i) => [x + across * Math.cos((i * Math.PI) / 16), y + up * Math.sin((i * Math.PI) / 16)]);

/** A lit ball over a floor at height 0. Its underside is at `foot`. What sinks into the floor is only outlined. */
export function drawBall(picture: Plane, foot: Point, radius: number): void {
  const [x, height] = foot;
  const fromFloor = (points: Point[]): Point[] => points.map(([u, v]) => [x + u * radius, v * radius]);
  // prettier-ignore
  const [top, edge] = [
    [[-2.2, -0.7], [2.2, -0.7], [1.6, 0.7], [-1.6, 0.7]],
    [[-2.2, -0.7], [2.2, -0.7], [2.2, -1], [-2.2, -1]],
  ].map(fromFloor);
  picture.fill([top], FLOOR_TOP);
  picture.fill([edge], FLOOR_EDGE);

  // The shadow spreads and fades as the ball rises, and goes as it sinks out of sight.
  const lift = clamp(height / (9 * radius), 0, 1);
  const spread = radius * (1 + 0.5 * lift) * clamp(2 + height / radius, 0, 1);
  for (const share of [1, 0.8, 0.6]) {
    const darkness = (0.22 - 0.16 * lift).toFixed(2);
    picture.fill([ellipse([x, 0], share * spread, 0.33 * share * spread)], `rgb(40 25 5 / ${darkness})`);
  }

  SHADES.forEach((shade, i) => {
    const inwards = (radius * i) / SHADES.length;
    const disc = ellipse([x - 0.38 * inwards, height + radius + 0.45 * inwards], radius - inwards);
    const showing = disc.some(([, y]) => y > 0) ? [disc.map(([u, y]) => [u, Math.max(y, 0)])] : [];
    picture.fill(showing, shade);
  });
  const rim = ellipse([x, height + radius], radius);
  picture.strokes(height < -0.02 * radius ? [[...rim, rim[0]]] : [], { color: 'bad', dashed: true });
}
