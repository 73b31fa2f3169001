import { basisMatrix, blendingFunctions, changeOfBasis, multiply } from 'splinebook/engine';
import {
  BEZIER_LINKS,
  defineFigure,
  field,
  graph,
  note,
  polynomial,
  split,
  spokenContent,
  symbol,
  table,
  tinted,
  type Content,
} from 'splinebook/kit';
import { DATA_NAMES } from '../../_shared/hermite-data.ts';

const BERNSTEIN = blendingFunctions('bezier');
/** Row i says how much of each Bernstein weight falls on Hermite datum i. */
const SHARES = changeOfBasis('hermite', 'bezier');
const COLLECTED = multiply(SHARES, basisMatrix('bezier'));
const COLLECTED_WEIGHTS = blendingFunctions(COLLECTED);

const SUBSTITUTED = ['$B_0 p_0$', '$B_1 (p_0 + m_0/3)$', '$B_2 (p_1 - m_1/3)$', '$B_3 p_1$'];
/** The six terms, each with the Hermite datum that it holds. */
const EXPANDED: [string, number][][] = [
  [['$B_0 p_0$', 0]],
  [
    ['$B_1 p_0$', 0],
    ['$+ B_1 m_0/3$', 2],
  ],
  [
    ['$B_2 p_1$', 1],
    ['$- B_2 m_1/3$', 3],
  ],
  [['$B_3 p_1$', 1]],
];
const MIXES = ['$B_0 + B_1$', '$B_2 + B_3$', '$B_1/3$', '$-B_2/3$'];
const STEPS = [
  'Start from the Bézier sum: four weights on four points.',
  'Write each Bézier point in terms of the Hermite data.',
  'Multiply out the brackets. That makes six terms.',
  'Two terms hold $p_0$. Their weights add up to $H_0$.',
  'Two terms hold $p_1$. Their weights add up to $H_1$.',
  'One term holds $m_0$. A third of $B_1$ is $H_2$.',
  'One term holds $m_1$. A third of $B_2$, upside down, is $H_3$.',
];
const FIRST_COLLECTION = 3;
const BERNSTEIN_LABELS = [0.12, 0.36, 0.64, 0.88];
const HERMITE_LABELS = [0.3, 0.7, 0.33, 0.67];

function termsOf(i: number, step: number): Content {
  if (step === 0) return tinted({ link: BEZIER_LINKS[i] }, `$B_${i} b_${i}$`);
  if (step === 1) return tinted({ link: BEZIER_LINKS[i] }, SUBSTITUTED[i]);
  return EXPANDED[i].map(([term, datum]) => {
    const isLit = step < FIRST_COLLECTION || datum === step - FIRST_COLLECTION;
    return [tinted(isLit ? { link: datum } : { color: 'muted' }, term), ' '];
  });
}

export default defineFigure({
  title: 'From Bernstein weights back to Hermite’s',
  fields: { step: field.integer(0, { min: 0, max: STEPS.length - 1 }, 'How many steps are done.') },
  draw({ state: { step }, ui }) {
    const current = step - FIRST_COLLECTION;
    const plot = graph({
      x: [0, 1],
      y: [-0.4, 1.08],
      xTicks: [0, 0.5, 1],
      yTicks: [0, 0.5, 1],
      height: 190,
    });
    BERNSTEIN_LABELS.forEach((labelAt, i) => {
      const isUsed = current < 0 || !SHARES[current][i].equals(0);
      const style = { link: BEZIER_LINKS[i], label: symbol('B', i), labelAt, dashed: current >= 0 };
      plot.coordinate(BERNSTEIN, i, isUsed ? style : { color: 'faint', width: 'thin' });
    });
    if (current >= 0) {
      plot.coordinate(COLLECTED_WEIGHTS, current, {
        link: current,
        width: 'thick',
        label: symbol('H', current),
        labelAt: HERMITE_LABELS[current],
        side: current === 3 ? 'below' : undefined,
      });
    }

    const sum = table(
      SUBSTITUTED.map((_, i) => [i === 0 ? '$Q(t)$ =' : '+', termsOf(i, step)]),
      { name: 'The sum' },
    );
    const collected = table(
      DATA_NAMES.map((name, i) => [
        tinted({ link: i }, name),
        ...(i <= current ? [MIXES[i], polynomial(COLLECTED[i])] : ['?', '?']),
      ]),
      {
        name: 'The collected weights',
        heads: ['', 'weight', 'multiplied out'],
        row: (i) => ({ marked: i === current }),
      },
    );
    return {
      body: split(plot, [sum, ui.stepper('step', STEPS.length - 1), note(STEPS[step]), collected], 0.5),
      description: `Step ${step}. ${spokenContent(STEPS[step])}`,
    };
  },
});
