import {
  conditionMatrix,
  cubicSegment,
  gaussJordan,
  inverseInLayout,
  unseenCubic,
  type Condition,
  type Elimination,
} from 'splinebook/engine';
import {
  basisMatrixIn,
  defineFigure,
  field,
  formula,
  linearCombination,
  linksInLayout,
  matrix,
  row,
  split,
  spokenContent,
  verdict,
  words,
  type Content,
} from 'splinebook/kit';
import { conditionMenus, conditionName } from './_condition-menus.ts';
import { conditionHandles, planeFor, rivalCurves, weightsPlot } from './_condition-picture.ts';
import { controlsOf, hermiteFields } from '../../_shared/hermite-data.ts';

function reason(conditions: readonly Condition[], { dependent }: Elimination): Content {
  if (!dependent) return 'These four conditions fix exactly one cubic.';
  const names = conditions.map(conditionName);
  const { column, combination } = dependent;
  if (names.indexOf(names[column]) < column)
    return `${names[column]} is given twice, so a condition is wasted.`;
  if (conditions.every(({ order }) => order > 0))
    return 'No position is given, so the curve can slide anywhere.';
  const symbols = names.map((name) => words(name));
  return [`Every cubic has ${names[column]} = `, linearCombination(combination, symbols), '.'];
}

export default defineFigure({
  title: 'Invent a basis',
  exact: true,
  fields: {
    orders: field.list(
      [0, 0, 0, 0],
      field.integer(0, { min: 0, max: 2 }, ''),
      {},
      'What each condition gives: 0 for the value, 1 or 2 for that derivative.',
    ),
    times: field.list(
      [0, 1 / 3, 2 / 3, 1],
      field.number(0, { min: 0, max: 1 }, ''),
      {},
      'The t of each condition.',
    ),
    ...hermiteFields({ p0: [0, 0], p1: [8, 0], m0: [4, 12], m1: [4, 8] }),
    working: field.toggle(true, 'Shows the two matrices and the weights.'),
  },
  draw({ state, start, set, ui, layout }) {
    const { orders, times } = state;
    const conditions = orders.map((order, i) => ({ order, t: times[i] }));
    const inverse = conditionMatrix(conditions);
    const elimination = gaussJordan(inverse);
    const basis = elimination.inverse;

    // The cubic is stored as Hermite data, so that it stays put while the conditions change.
    const curve = cubicSegment(controlsOf(state), 'hermite');
    const picture = planeFor(cubicSegment(controlsOf(start), 'hermite'), conditions);
    picture.curve(curve);
    if (basis) {
      conditionHandles(picture, curve, conditions, basis, (moved) =>
        set({ p0: moved.at(0), p1: moved.at(1), m0: moved.derivative(0), m1: moved.derivative(1) }),
      );
    } else rivalCurves(picture, curve, conditions, unseenCubic(conditions) ?? []);

    const menus = conditions.map((condition, i) =>
      conditionMenus(i, condition, (order, t) =>
        set({ orders: orders.with(i, order), times: times.with(i, t) }),
      ),
    );
    const letter = layout === 'ascending' ? 'B' : 'M';
    const matrices = formula(
      matrix(inverseInLayout(inverse, layout, false), {
        name: basis ? `$${letter}^{-1}$` : 'conditions',
        tall: true,
        ...linksInLayout(layout, false, 'G'),
      }),
      basis ? basisMatrixIn(layout, basis, false, true) : 'has no inverse',
    );
    const why = reason(conditions, elimination);
    return {
      body: split(
        [picture, verdict(basis ? 'A basis' : 'Singular', why, { tone: basis ? 'good' : 'bad' })],
        [
          row(...menus),
          row(ui.toggle('working', 'Show the working')),
          state.working && [matrices, weightsPlot(basis), row(ui.layout())],
        ],
        0.5,
      ),
      description: spokenContent([`The conditions are ${conditions.map(conditionName).join(', ')}. `, why]),
    };
  },
});
