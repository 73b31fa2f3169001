import { lerp, type Point } from 'splinebook/engine';
import {
  clamp,
  defineFigure,
  field,
  plane,
  readout,
  row,
  say,
  sayPoint,
  split,
  symbol,
  tuple,
} from 'splinebook/kit';
import { drawBearings, LINKS } from './_bearings.ts';

/** The side of the square, and the height of its poles. */
const SIZE = 4;
const THREADS = Array.from({ length: 11 }, (_, k) => k / 10);
const ABOUT = 'The heights of the corners g₀₀, g₀₁, g₁₀ and g₁₁.';

/** One fixed, slanting view, so that a place in the picture always means the same. Heights are true. */
const project = ([x, y, z]: Point): number[] => [1.25 * x + 0.375 * y, z - x / 8 + y / 2];

export default defineFigure({
  title: 'A lerp of lerps',
  fields: {
    heights: field.list([0, 0, 4, 0], field.number(0, { min: 0, max: SIZE }, ABOUT), {}, ABOUT),
    s: field.number(0.5, { min: 0, max: 1 }, 'How far the thread has slid along the two rails.'),
    t: field.number(0.5, { min: 0, max: 1 }, 'How far the marked point is along the thread.'),
    crossed: field.toggle(false, 'Also draws the threads on which t is fixed.'),
  },
  draw({ state, set, ui }) {
    const { heights, s, t } = state;
    const net = [0, 1].map((i) => [0, 1].map((j) => [SIZE * j, SIZE * i, heights[2 * i + j]]));
    const thread = (share: number): Point[] => net.map(([from, to]) => lerp(from, to, share));
    const pointAt = (along: number, across: number): Point => {
      const [from, to] = thread(along);
      return lerp(from, to, across);
    };
    const here = pointAt(s, t);

    const picture = plane({ x: [-1.7, 7.9], y: [-1.7, 6.6], grid: 'none' });
    const strokes = (lines: Point[][], color: 'faint' | 'muted', dashed = false): void =>
      picture.strokes(
        lines.map((line) => line.map(project)),
        { color, dashed, width: 'thin' },
      );
    const feet = [...net[0], ...net[1].toReversed()].map((corner) => corner.with(2, 0));
    picture.polygon(feet.map(project), { color: 'faint' });
    strokes(
      feet.map((foot) => [foot, foot.with(2, SIZE)]),
      'muted',
      true,
    );
    strokes(THREADS.map(thread), 'muted');
    if (state.crossed)
      strokes(
        THREADS.map((across) => [pointAt(0, across), pointAt(1, across)]),
        'muted',
      );
    drawBearings({ canvas: picture, project }, net, { sFrom: 0.03 });

    net.forEach((rail, i) => picture.polyline(rail.map(project), { link: i, width: 'thick' }));
    picture.polyline(thread(s).map(project), { width: 'thick' });
    net.flat().forEach((corner, k) => {
      const [i, j] = [Math.floor(k / 2), k % 2];
      const foot = project(corner.with(2, 0))[1];
      picture.handle({
        id: `G${i}${j}`,
        label: symbol('g', `${i}${j}`),
        side: j === 0 ? 'left' : i === 0 && heights[k] < SIZE / 2 ? 'below' : 'right',
        link: i,
        at: project(corner),
        reports: [heights[k]],
        axis: 'y',
        snap: 0.25,
        move: (to) => set({ heights: heights.with(k, clamp(to[1] - foot, 0, SIZE)) }),
      });
    });
    thread(s).forEach((at, i) => picture.dot(project(at), { link: i, radius: 5, label: symbol('q', i) }));
    picture.dot(project(here), { radius: 5, hollow: true, label: '$Q$' });

    const controls = [
      ui.slider('s', '$s$', { link: LINKS.s }),
      ui.slider('t', '$t$', { link: LINKS.t }),
      row(readout('$Q(s, t)$ = ', tuple(here))),
    ];
    return {
      body: split(picture, [controls, ui.toggle('crossed', 'Cross threads')], 0.6),
      description:
        `A sheet of straight threads, with corners at the heights ${heights.map((z) => say(z)).join(', ')}. ` +
        `At s = ${say(s)} and t = ${say(t)}, Q is ${sayPoint(here)}.`,
    };
  },
});
