import { polynomialCurve, samplePoints, transpose } from 'splinebook/engine';
import {
  count,
  defineFigure,
  field,
  listing,
  note,
  plane,
  row,
  say,
  sayPoint,
  slider,
  split,
  spokenContent,
} from 'splinebook/kit';

const LINES = { min: 1, max: 40 };
const CODE = [
  'last = Q(0)',
  'for i = 1 to n:',
  '    next = Q(i / n)',
  '    drawLine(last, next)',
  '    last = next',
];
/** The body of the loop starts at this line of the code, and each of its lines is one step. */
const BODY = 2;
const STEPS_A_PASS = CODE.length - BODY;

export default defineFigure({
  title: 'The drawing loop, a step at a time',
  fields: {
    columns: field.points(
      [
        [28, 0],
        [-42, -12],
        [18, 12],
        [0, 0],
      ],
      {},
      'The columns a, b, c and d of C.',
    ),
    lines: field.integer(8, LINES, 'The number n of straight lines.'),
    step: field.integer(7, { min: 0, max: STEPS_A_PASS * LINES.max }, 'How many steps of the loop have run.'),
  },
  draw({ state, start, set, ui }) {
    const { columns, lines } = state;
    const curve = polynomialCurve(transpose(columns));
    const samples = samplePoints(curve, lines + 1);
    const steps = STEPS_A_PASS * lines;
    const step = Math.min(state.step, steps);
    const pass = Math.ceil(step / STEPS_A_PASS);
    const phase = (step + STEPS_A_PASS - 1) % STEPS_A_PASS;
    const drawn = phase === 0 ? pass - 1 : pass;
    const last = phase === 2 ? pass : pass - 1;

    const around = samplePoints(polynomialCurve(transpose(start.columns)), 33);
    const picture = plane({ around, margin: 0.12, aspect: 1.45 });
    picture.curve(curve, { color: 'muted', width: 'thin', dashed: true });
    picture.polyline(samples.slice(0, drawn + 1), { width: 'thick' });
    for (const sample of samples.slice(0, last)) picture.dot(sample, { radius: 3 });
    picture.dot(samples[last], { color: 'ink', radius: 5, label: 'last' });
    if (pass > last) picture.dot(samples[pass], { color: 'accent', radius: 5, hollow: true, label: 'next' });

    const inLoop = [
      `With $i$ = ${pass}, $t$ is ${say(pass / lines, 3)}. The next point of the curve is at ${sayPoint(samples[pass])}.`,
      `Draw line ${pass} of ${lines}, from the last point to the next.`,
      step === steps
        ? `Done: ${count(lines, 'line')} from ${lines + 1} points.`
        : 'Keep the new point, so that it need not be worked out twice.',
    ];
    const sentence = step === 0 ? `Start at $Q(0)$ = ${sayPoint(samples[0])}.` : inLoop[phase];
    const size = slider('Lines, $n$', lines, (n) => set({ lines: n, step: STEPS_A_PASS * n }), {
      ...LINES,
      step: 1,
    });
    return {
      body: split(
        [picture, row(size)],
        [listing(CODE, step === 0 ? 0 : BODY + phase), ui.stepper('step', steps), note(sentence)],
      ),
      description: `A cubic with ${drawn} of its ${count(lines, 'line')} drawn. ${spokenContent(sentence)}`,
    };
  },
});
