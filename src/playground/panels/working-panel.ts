import { MOST_EXACT_POINTS, type Curve } from '../../engine/index.ts';
import {
  button,
  formula,
  h,
  matrix,
  note,
  row,
  say,
  stepper,
  tinted,
  type Child,
  type Context,
  type MatrixOptions,
} from '../../kit/index.ts';
import { copy } from '../../kit/live/files.ts';
import type { Drawing } from '../document.ts';
import { workingFor, workingInTex, type NamedMatrix } from '../working.ts';

function product([a, b, result]: NamedMatrix[], styleOf: (name: string) => Partial<MatrixOptions>): Child {
  const shown = ({ name, rows }: NamedMatrix): Child =>
    matrix(rows, { name: `$${name}$`, tall: true, ...styleOf(name) });
  return formula(shown(a), shown(b), '=', shown(result));
}

export function workingPanel({ state, set, ui, layout, warn }: Context<Drawing>, curve: Curve): Child {
  const index = Math.min(state.segment, curve.segmentCount - 1);
  const working = workingFor(state, curve, index, layout);
  const { data, system, isExact } = working;
  const linked: MatrixOptions['row'] = (i) => ({ link: data[i].point });
  const [from, to] = [curve.breaks[index], curve.breaks[index + 1]];
  const styleOf = (name: string): Partial<MatrixOptions> =>
    name === 'C'
      ? { digits: 4 }
      : { digits: 4, [(layout === 'columns') === 'MB'.includes(name) ? 'row' : 'column']: linked };
  const copyTex = async (): Promise<void> =>
    warn(
      (await copy(workingInTex(working)))
        ? 'Copied the working as LaTeX.'
        : 'The browser would not allow copying.',
    );

  return [
    h('h2', {}, 'The working'),
    system && [
      note("The slopes $P'$ solve one equation for each point.", { lines: 1 }),
      product(system, () => ({ row: (link) => ({ link }) })),
    ],
    state.family === 'cubic-spline' &&
      !system &&
      note(`The linear system is shown for up to ${MOST_EXACT_POINTS} points, on even knots.`, {
        tone: 'muted',
        lines: 1,
      }),
    stepper(index, curve.segmentCount - 1, (segment) => set({ segment }), `Segment ${index}`),
    note([
      `The shaded segment runs from $t = ${say(from, 4)}$ to $${say(to, 4)}$, as $u$ goes from 0 to 1. Its data is `,
      data.map(({ symbol, point }, i) => [i > 0 && ', ', tinted({ link: point }, `$${symbol}$`)]),
      data.some(({ symbol }) => !/^p.*\}$/.test(symbol)) &&
        to - from !== 1 &&
        ', with each tangent multiplied by the length of that interval',
      curve.rational ? ', each as $(wx, wy, w)$. Divide by the last coordinate at the end.' : '.',
    ]),
    product(working.matrices, styleOf),
    note([`$${working.formula}$`, !isExact && '. These numbers are rounded.'], { lines: 1 }),
    row(ui.layout(), button('Copy as LaTeX', copyTex)),
  ];
}
