import { range } from 'd3-array';
import type { Curve, Point } from 'splinebook/engine';
import { clamp, plane, sayPoint, symbol, type Plane } from 'splinebook/kit';
import { drawBall } from './_ball.ts';
import { END, GAP, TOP } from './_keys.ts';

/** The graph and the ball share one picture, so that they share heights. A unit of time is this wide in it. */
const STRETCH = 2;
const [BALL_X, BALL_RADIUS] = [-2.65, 0.62];
const [LOW, HIGH] = [-1.25, TOP + 0.75];
const SAMPLES = 40;

export const KEY_COLOR = 1;
export const SLOPE_COLOR = 2;
/** The real seconds that Play takes over all the keys. */
export const SECONDS = 3;

/** Where a time and a height are in the picture. */
export const place = ([time, height]: Point): number[] => [STRETCH * time, height];

function drawGrid(picture: Plane): void {
  const [times, heights] = [range(END + 1), range(TOP + 1)];
  const lines = [
    ...times.map((t) => [place([t, LOW]), place([t, HIGH])]),
    ...heights.map((y) => [place([0, y]), place([END, y])]),
  ];
  picture.fill(lines, 'rgb(128 128 128 / 0.3)');
  picture.polygon([place([0, 0]), place([END, 0]), place([END, LOW]), place([0, LOW])], { color: 'muted' });
  for (const t of times)
    picture.label(place([t, LOW]), t === 0 ? '$t$ = 0' : `${t}`, { color: 'muted', side: 'below' }, 3);
  for (const y of heights) picture.label(place([0, y]), `${y}`, { color: 'muted', side: 'left' }, 12);
}

/** The graph, with a wide stroke over whatever lies above or below both keys of its segment. */
function drawHeights(picture: Plane, curve: Curve): void {
  const pieces = range(curve.segmentCount).map((i) =>
    range(SAMPLES + 1).map((k) => {
      const t = curve.parameter(i, k / SAMPLES);
      return place([t, curve.at(t)[0]]);
    }),
  );
  const strays = pieces.flatMap((piece) => {
    const ends = [piece[0][1], piece[SAMPLES][1]];
    const outside = (y: number): boolean => y < Math.min(...ends) - 1e-3 || y > Math.max(...ends) + 1e-3;
    return piece.flatMap((point, k) => (outside(point[1]) ? [[piece[k - 1], point]] : []));
  });
  picture.strokes(strays, { color: 'bad', width: 'wide' });
  picture.polyline(pieces.flat(), { width: 'thick' });
}

/** A graph of height against time, and beside it the ball at time `t`. */
export function graphEditor(curve: Curve, t: number): Plane {
  const picture = plane({ x: [-4.25, STRETCH * END + 0.75], y: [LOW - 1, TOP + 1.5], grid: 'none' });
  const [height] = curve.at(t);
  drawGrid(picture);
  drawBall(picture, [BALL_X, height], BALL_RADIUS);
  drawHeights(picture, curve);
  picture.strokes([[place([t, LOW]), place([t, HIGH])]], { color: 'accent', width: 'thin' });
  picture.strokes([[[BALL_X, height], place([t, height])]], { color: 'accent', width: 'thin', dashed: true });
  picture.dot(place([t, height]), { color: 'accent', radius: 5 });
  return picture;
}

/** A handle for each key. Keys keep their order, and the first and last keep their times. */
export function dragKeys(
  picture: Plane,
  keys: readonly Point[],
  change: (keys: Point[]) => void,
  labelled = false,
): void {
  keys.forEach((key, i) => {
    const isEnd = i === 0 || i === keys.length - 1;
    const timeAt = (x: number): number =>
      isEnd ? key[0] : clamp(x / STRETCH, keys[i - 1][0] + GAP, keys[i + 1][0] - GAP);
    picture.handle({
      id: `K${i}`,
      name: `key ${i}`,
      label: labelled ? symbol('p', i) : undefined,
      side: i === 0 ? 'above' : undefined,
      at: place(key),
      reports: isEnd ? undefined : key,
      axis: isEnd ? 'y' : undefined,
      color: KEY_COLOR,
      snap: 0.25,
      move: ([x, y]) => change(keys.with(i, [timeAt(x), clamp(y, 0, TOP)])),
    });
  });
}

export const sayKeys = (keys: readonly Point[]): string =>
  `The keys, as time and height, are ${keys.map((key) => sayPoint(key, 3)).join(', ')}.`;
