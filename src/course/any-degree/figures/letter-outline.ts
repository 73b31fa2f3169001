import { minIndex } from 'd3-array';
import { add, bezier, bezierPath, nearest, samplePoints, scale } from 'splinebook/engine';
import { defineFigure, field, note, plane, row, sayPoint, split, stepper } from 'splinebook/kit';
import { LETTER, SEGMENTS, segmentsOf, withSegment } from './_letter.ts';
import { LINKS } from './_links.ts';

/** Both are see-through or of middle tone, so they suit either theme. */
const [WASH, INK] = ['#6f86b04d', '#6f7f9f'];
/** The size and baseline of each small copy, as it would look in print. */
const COPIES = [
  [0.26, 44],
  [0.16, 20],
  [0.1, 2],
];

export default defineFigure({
  title: 'The outline of a letter',
  fields: {
    outline: field.points(LETTER, {}, 'A closed path of cubics, with three points for each segment.'),
    kind: field.choice(
      'quadratic',
      { quadratic: 'Quadratics', cubic: 'Cubics' },
      'The degree at which the outline is drawn and edited.',
    ),
    segment: field.integer(0, { min: 0, max: SEGMENTS - 1 }, 'The segment that has handles.'),
  },
  unrecorded: ['segment'],
  draw({ state: { outline, kind, segment }, set, ui }) {
    const degree = kind === 'cubic' ? 3 : 2;
    const segments = segmentsOf(outline, degree);
    const points = segments.flatMap((controls) => controls.slice(0, -1));
    const path = bezierPath(points, { degree, closed: true });

    const picture = plane({ x: [-22, 112], y: [-6, 109], grid: 'none' });
    const edge = samplePoints(path, 10 * SEGMENTS + 1);
    picture.fill([edge], WASH);
    picture.fill(
      COPIES.map(([size, base]) => edge.map((point) => add(scale(point, size), [96 - 37 * size, base]))),
      INK,
    );
    picture.curve(path, { width: 'thin' });
    picture.strokes(segments, { color: 'faint', width: 'thin' });
    points.forEach((point, i) =>
      picture.dot(point, i % degree ? { hollow: true, radius: 2, color: 'muted' } : { radius: 2.5 }),
    );

    const chosen = segments[segment];
    picture.cage(chosen);
    picture.curve(bezier(chosen));
    picture.points(chosen, (moved) => set({ outline: withSegment(segments, segment, moved) }), {
      letter: 'b',
      links: LINKS,
    });
    picture.backdrop = {
      tap(shares) {
        const at = picture.view.point(shares);
        set({ segment: minIndex(segments, (controls) => nearest(bezier(controls), at).distance) });
      },
    };

    const summary = `${SEGMENTS} ${kind} segments, with ${SEGMENTS} points on the outline and ${points.length - SEGMENTS} that steer it.`;
    return {
      body: split(
        picture,
        [
          row(ui.choice('kind', 'Segments')),
          stepper(segment, SEGMENTS - 1, (next) => set({ segment: next }), `${segment + 1} of ${SEGMENTS}`),
          note(summary),
        ],
        0.58,
      ),
      description: `A letter S made of ${summary} Segment ${segment + 1} has the points ${chosen.map((point) => sayPoint(point, 1)).join(', ')}.`,
    };
  },
});
