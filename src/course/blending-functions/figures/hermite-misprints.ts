import { cubicSegment, distance, floatMatrix, exactPoint, HERMITE_CONDITIONS } from 'splinebook/engine';
import {
  defineFigure,
  field,
  plane,
  row,
  sayPoint,
  split,
  table,
  tinted,
  tuple,
  verdict,
} from 'splinebook/kit';
import {
  controlsOf,
  DATA_NAMES,
  handlePlaces,
  hermiteFields,
  hermiteHandles,
} from '../../_shared/hermite-data.ts';
import { ARCH, HERMITE_ROWS } from './_hermite-weights.ts';

/** Each misprint as the M that has the same effect. A 0 at the end of T wipes out the last column. */
const MISPRINTS = {
  none: { basis: HERMITE_ROWS, effect: 'The curve meets its points with the right tangents.' },
  weight: {
    basis: HERMITE_ROWS.with(2, [1, -2, 0, 1]),
    effect: 'With $H_2 = t^3 - 2t^2 + 1$, every point is off by $(1 - t)m_0$.',
  },
  powers: {
    basis: HERMITE_ROWS.map((weight) => weight.with(3, 0)),
    effect: 'With $T = (t^3, t^2, t, 0)$, every point is off by $-p_0$.',
  },
};
const CONDITION_NAMES = ['$Q(0)$', '$Q(1)$', "$Q'(0)$", "$Q'(1)$"];

export default defineFigure({
  title: 'Two misprints, and the test that catches them',
  fields: {
    ...hermiteFields(ARCH),
    misprint: field.choice(
      'weight',
      { none: 'Correct', weight: '$H_2$ ends in 1', powers: '$T$ ends in 0' },
      'The mistake in the formula.',
    ),
  },
  draw({ state, start, set, ui }) {
    const { misprint } = state;
    const controls = controlsOf(state);
    const { basis, effect } = MISPRINTS[misprint];
    const found = floatMatrix(
      HERMITE_CONDITIONS.map(({ t, order }) => exactPoint(controls, basis, t, order)),
    );
    const holds = found.map((vector, i) => distance(vector, controls[i]) < 1e-9);
    const failures = holds.filter((held) => !held).length;

    const picture = plane({ around: [[0, 0], ...handlePlaces(start)], margin: 0.09, aspect: 1.25 });
    picture.curve(cubicSegment(controls, 'hermite'), { color: 'muted', dashed: true });
    picture.curve(cubicSegment(controls, basis), { color: failures > 0 ? 'bad' : 'ink' });
    picture.dot([0, 0], { color: 'muted', radius: 3, label: 'origin', side: 'below' });
    hermiteHandles(picture, state, set);

    const checks = table(
      found.map((vector, i) => [
        CONDITION_NAMES[i],
        tuple(vector),
        tinted({ color: holds[i] ? 'good' : 'bad' }, holds[i] ? '=' : '≠'),
        tinted({ link: i }, DATA_NAMES[i]),
      ]),
      { name: 'The four conditions', cell: (i) => ({ marked: !holds[i] }) },
    );
    const isHidden = misprint !== 'none' && failures === 0;
    const outcome =
      failures > 0
        ? verdict(`${failures} of 4 fail`, effect, { tone: 'bad', lines: 3 })
        : verdict(
            'All 4 hold',
            isHidden ? 'The wrong weight multiplies a zero vector, so this data hides the misprint.' : effect,
            { tone: 'good', lines: 3 },
          );
    return {
      body: split([row(ui.choice('misprint', 'Misprint')), picture], [checks, outcome]),
      description: `The curve runs from ${sayPoint(found[0])} to ${sayPoint(found[1])}, and fails ${failures} of its 4 conditions.`,
    };
  },
});
