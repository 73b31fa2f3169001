import { bezier } from 'splinebook/engine';
import { BEZIER_LINKS, defineFigure, plane } from 'splinebook/kit';
import { asBezier } from '../../_shared/splines.ts';
import { bezierPoints, sayControls } from './_bezier-arch.ts';

export default defineFigure({
  title: 'A curve from four points',
  fields: { points: bezierPoints() },
  spline: asBezier,
  draw({ state: { points }, start, set }) {
    const picture = plane({ around: start.points, margin: 0.14, aspect: 1.7 });
    picture.cage(points);
    picture.line(points[0], points[1], { link: BEZIER_LINKS[1] });
    picture.line(points[3], points[2], { link: BEZIER_LINKS[2] });
    picture.curve(bezier(points));
    picture.points(points, (moved) => set({ points: moved }), { letter: 'b', links: BEZIER_LINKS });
    return {
      body: picture,
      description: `A Bézier curve with control points ${sayControls(points)}. It runs from the first to the last.`,
    };
  },
});
