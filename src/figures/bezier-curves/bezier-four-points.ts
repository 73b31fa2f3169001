import { bezier } from '../../engine/index.ts';
import { defineFigure, plane } from '../../kit/index.ts';
import { asBezier } from '../_splines.ts';
import { bezierPoints, sayControls } from './_bezier-arch.ts';

export default defineFigure({
  title: 'A curve from four points',
  fields: { points: bezierPoints() },
  spline: asBezier,
  draw({ state: { points }, start, set }) {
    const picture = plane({ around: start.points, margin: 0.14, aspect: 1.7 });
    picture.cage(points);
    picture.line(points[0], points[1], { link: 1 });
    picture.line(points[3], points[2], { link: 2 });
    picture.curve(bezier(points));
    picture.points(points, (moved) => set({ points: moved }), { letter: 'b' });
    return {
      body: picture,
      description: `A Bézier curve with control points ${sayControls(points)}. It runs from the first to the last.`,
    };
  },
});
