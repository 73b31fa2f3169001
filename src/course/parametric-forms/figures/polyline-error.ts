import { range } from 'd3-array';
import { add, circlePoint, lerp, polygonGap, scale, sidesWithin, type Point } from 'splinebook/engine';
import { defineFigure, field, graph, plane, readout, row, say, split, value, verdict } from 'splinebook/kit';

const SIDES = { min: 3, max: 128 };
/** The top of the circle stays at this height as the radius grows, like a camera zooming in on it. */
const TOP = 100;
const HIGHEST_GAP = 10;

/** A closed regular polygon with one side level at the top. */
const polygon = (radius: number, sides: number): Point[] =>
  range(sides + 1).map((i) =>
    add([0, TOP - radius], scale(circlePoint(Math.PI * (0.5 + (2 * i - 1) / sides)), radius)),
  );

export default defineFigure({
  title: 'How many segments make a circle?',
  fields: {
    segments: field.integer(8, SIDES, 'The number of straight segments.'),
    radius: field.integer(100, { min: 100, max: 1000, step: 50 }, 'The radius of the circle, in pixels.'),
    tolerance: field.number(0.5, { min: 0.1, max: 5 }, 'The largest gap that is good enough, in pixels.'),
  },
  draw({ state: { segments, radius, tolerance }, ui }) {
    const gap = polygonGap(radius, segments);
    const needed = sidesWithin(radius, tolerance);
    const corners = polygon(radius, segments);

    const picture = plane({ x: [-170, 170], y: [-112, 132], grid: 'none' });
    picture.strokes([polygon(radius, 360)], { color: 'muted', width: 'thin' });
    picture.polygon(corners, { color: 'accent' });
    picture.strokes([corners], { color: 'accent' });
    for (const corner of corners.slice(1))
      picture.dot(corner, { color: 'accent', radius: segments > 48 ? 2 : 3 });
    const [centre, midpoint] = [[0, TOP - radius], lerp(corners[0], corners[1], 0.5)];
    picture.line(centre, midpoint, { color: 'muted', width: 'thin' });
    picture.line(centre, corners[0], { color: 'muted', width: 'thin', label: '$r$', side: 'right' });
    picture.dot(centre, { color: 'muted', radius: 3 });
    picture.line(midpoint, [0, TOP], { color: 'bad', width: 'thick' });
    picture.label([0, TOP], `gap ${say(gap)}`, { color: 'bad', side: 'above' });

    const errors = graph({
      title: 'Worst gap in pixels, against $n$',
      x: [0, SIDES.max],
      y: [0, HIGHEST_GAP],
      xLabel: '$n$',
      xTicks: range(0, SIDES.max + 1, 32),
      yTicks: [0, 5, 10],
    });
    errors.line([0, tolerance], [SIDES.max, tolerance], { color: 'good', width: 'thin', dashed: true });
    errors.polyline(range(SIDES.min, SIDES.max + 1).map((n) => [n, polygonGap(radius, n)]));
    errors.cursor(segments);
    errors.dot([segments, gap], { color: 'bad', radius: 5 });

    const isEnough = segments >= needed;
    const reason = `A gap within ${say(tolerance)} pixels takes ${needed} segments at this radius.`;
    return {
      body: split(
        [picture, row(ui.slider('segments', 'Segments $n$')), row(ui.slider('radius', 'Radius $r$'))],
        [
          errors,
          row(readout('Gap: ', value(gap)), readout('Stored: ', value(2 * segments, 0), ' numbers')),
          verdict(isEnough ? 'Enough' : 'Too few', reason, { tone: isEnough ? 'good' : 'bad', lines: 3 }),
        ],
      ),
      description: `${segments} segments miss a circle of radius ${radius} by up to ${say(gap)} pixels. ${reason}`,
    };
  },
});
