import { range } from 'd3-array';
import {
  circleHeights,
  circleImplicit,
  circleParameter,
  circlePoint,
  scale,
  type Point,
} from 'splinebook/engine';
import {
  defineFigure,
  field,
  note,
  panels,
  plane,
  row,
  say,
  sayPoint,
  spokenContent,
  slider,
  stage,
  type Plane,
} from 'splinebook/kit';

const REACH = 1.6;
/** A form that is shown alone has a wider view. */
const WIDE_REACH = 2.3;
const ROUNDING = 1e-9;

const arc = (from: number, to: number): Point[] =>
  range(65).map((i) => circlePoint(from + ((to - from) * i) / 64));

/** Each of these draws one form, and returns its answer to the probe. */
function explicit(picture: Plane, [x]: Point): string {
  const heights = circleHeights(x);
  picture.polyline(arc(0, Math.PI), { width: 'thick' });
  picture.polyline(arc(Math.PI, 2 * Math.PI), { dashed: true });
  picture.line([x, -REACH], [x, REACH], { color: 'accent', width: 'thin' });
  for (const y of heights) picture.dot([x, y], { color: 'accent', radius: 5 });
  const answer = [
    'there is no $y$',
    'the branches meet at $y$ = 0',
    `there are two heights, ±${say(heights[0] ?? 0)}`,
  ];
  return `At $x$ = ${say(x)} ${answer[heights.length]}.`;
}

function implicit(picture: Plane, probe: Point): string {
  const f = circleImplicit(probe);
  picture.polygon(arc(0, 2 * Math.PI), { color: 'accent' });
  picture.circle([0, 0], 1, { width: 'thick' });
  picture.label([0, -0.2], '$f$ < 0', { side: 'below' });
  picture.label([-1.05, -1], '$f$ > 0', { side: 'below' });
  const place = Math.abs(f) < ROUNDING ? 'on' : f < 0 ? 'inside' : 'outside';
  return `$f$ = ${say(f, 4)}, so the probe is ${place} the circle.`;
}

function parametric(picture: Plane, probe: Point): string {
  const t = circleParameter(probe);
  picture.circle([0, 0], 1, { color: 'muted', width: 'thin' });
  if (t === undefined) return 'The centre has no angle, so it picks no $t$.';
  const point = circlePoint(t);
  picture.polyline(arc(0, t), { color: 'accent', width: 'thick' });
  picture.strokes(
    [
      [[0, 0], point],
      [point, probe],
    ],
    { color: 'muted', width: 'thin', dashed: true },
  );
  picture.dot(point, { color: 'accent', radius: 5 });
  picture.label(scale(circlePoint(t / 2), 0.6), '$t$', { color: 'accent', side: 'centre' });
  picture.polyline(
    [
      [1, 0],
      [0, 0],
    ],
    { color: 'muted', width: 'thin', dashed: true },
  );
  picture.polyline(
    arc(0, t).map((each) => scale(each, 0.3)),
    { color: 'accent', width: 'thin' },
  );
  return `$t$ = ${say(t)} gives one point, ${sayPoint(point)}.`;
}

const FORMS = [
  { key: 'explicit', name: 'Explicit', answer: explicit },
  { key: 'implicit', name: 'Implicit', answer: implicit },
  { key: 'parametric', name: 'Parametric', answer: parametric },
];

export default defineFigure({
  title: 'One circle, three ways',
  fields: {
    probe: field.point([0.6, 1.3], 'The point that all three forms are asked about.'),
    form: field.choice(
      'all',
      { explicit: 'Explicit', implicit: 'Implicit', parametric: 'Parametric', all: 'All' },
      'The form to show, or all three side by side.',
    ),
  },
  draw({ state: { probe, form }, set, ui }) {
    const isAll = form === 'all';
    const reach = isAll ? REACH : WIDE_REACH;
    const forms = FORMS.filter(({ key }) => isAll || key === form).map(({ name, answer }) => {
      const picture = plane({ x: [-reach, reach], y: [-REACH, REACH], title: isAll ? name : undefined });
      const sentence = answer(picture, probe);
      picture.handle({
        id: name,
        name: `${name} probe`,
        at: probe,
        shape: 'square',
        color: 'ink',
        group: 'probe',
        snap: 0.05,
        move: (to) => set({ probe: to }),
      });
      return { name, picture, sentence };
    });
    const pictures = forms.map(({ picture }) => picture);
    const notes = forms.map(({ sentence }) => note(sentence, { lines: 1 }));
    const choice = row(ui.choice('form', 'Form'));
    const sliders = ['Probe $x$', 'Probe $y$'].map((label, axis) =>
      slider(label, probe[axis], (to) => set({ probe: probe.with(axis, to) }), {
        min: -1.5,
        max: 1.5,
        step: 0.05,
        group: 'probe',
      }),
    );
    return {
      body: isAll
        ? [stage(panels(pictures, { narrow: 3 })), choice, panels(notes), row(sliders)]
        : [stage(pictures, notes), choice],
      description: forms.map(({ name, sentence }) => `${name}: ${spokenContent(sentence)}`).join(' '),
    };
  },
});
