import { bezier } from 'splinebook/engine';
import {
  BEZIER_LINKS,
  count,
  defineFigure,
  field,
  plane,
  row,
  sayPoint,
  segmented,
  symbol,
} from 'splinebook/kit';
import { bezierPoints } from './_bezier-arch.ts';
import { drawRounds } from '../../_shared/lerp-rounds.ts';

const CHOICES: Record<string, string> = { 2: 'Two points', 3: 'Three', 4: 'Four' };

export default defineFigure({
  title: 'Lerps of lerps',
  fields: {
    points: bezierPoints([
      [0, 0],
      [1.5, 4],
      [6, 4],
      [8, 0],
    ]),
    used: field.integer(2, { min: 2, max: 4 }, 'How many of the points take part.'),
    t: field.number(0.4, { min: 0, max: 1 }, 'How far along its line each lerp goes.'),
  },
  spline: ({ points, used }) => ({ family: 'bezier', degree: used - 1, points: points.slice(0, used) }),
  draw({ state: { points, used, t }, start, set, ui }) {
    const [active, waiting] = [points.slice(0, used), points.slice(used)];
    const picture = plane({ around: start.points, margin: 0.12, aspect: 1.6, grid: 'none' });
    drawRounds(picture, active, t, used - 1);
    waiting.forEach((point, i) =>
      picture.dot(point, { link: BEZIER_LINKS[used + i], hollow: true, label: symbol('b', used + i) }),
    );
    picture.points(active, (moved) => set({ points: [...moved, ...waiting] }), {
      letter: 'b',
      links: BEZIER_LINKS,
    });
    return {
      body: [
        picture,
        row(segmented('How many points', String(used), CHOICES, (to) => set({ used: Number(to) }))),
        row(ui.play('t', 5), ui.slider('t', '$t$')),
      ],
      description: `With ${used} points, ${count(used - 1, 'round')} of lerps put the moving point at ${sayPoint(bezier(active).at(t))}.`,
    };
  },
});
