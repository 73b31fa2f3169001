import { isClosed, splineDegree, splineKnots } from '../../engine/index.ts';
import { checkbox, h, menu, note, row, slider, type Child, type Context } from '../../kit/index.ts';
import { END_NAMES, FAMILY_NAMES, HIGHEST_DEGREE, OVERLAY_NAMES } from '../../kit/spline/fields.ts';
import type { Drawing } from '../document.ts';
import { SEAM_REMARK, withoutSeamRepeat, type Change } from '../edits.ts';
import { typedNumbers } from './typed-numbers.ts';

/** Longer knot vectors are edited in an exported document. */
const MOST_TYPED_KNOTS = 200;

const SPACINGS: Record<string, string | undefined> = { 0: 'uniform', 0.5: 'centripetal', 1: 'chordal' };

export const group = (title: string, ...children: Child[]): Child =>
  h('fieldset', { class: 'group' }, h('legend', {}, title), children);

function knotField({ state, set, warn }: Context<Drawing>): Child {
  const isBasisSpline = state.family === 'bspline' || state.family === 'nurbs';
  if (state.points.length < 2 || (!isBasisSpline && state.knots.length === 0)) return undefined;
  const knots = isBasisSpline ? splineKnots(state) : state.knots;
  if (knots.length > MOST_TYPED_KNOTS)
    return note('To change this many knots, edit the JSON document.', { tone: 'muted', lines: 1 });
  const input = typedNumbers(knots, {
    name: 'Knots',
    isList: true,
    warn,
    change: (typed) => set({ knots: typed }),
  });
  return h(
    'label',
    { class: 'menu knots' },
    'Knots',
    input,
    h('small', {}, 'They become even again if the number of points changes.'),
  );
}

function setEnds({ state, set, warn }: Context<Drawing>, change: Change): void {
  const seam = withoutSeamRepeat({ ...state, ...change });
  set({ ...change, knots: [], ...seam });
  if (seam.points) warn(SEAM_REMARK);
}

function familySettings(context: Context<Drawing>): Child {
  const { state, set, ui } = context;
  const shown = `${state.degree}${state.points.length > 1 && splineDegree(state) < state.degree ? `, but ${splineDegree(state)} here` : ''}`;
  const degree = slider('Degree', state.degree, (value) => set({ degree: value, knots: [] }), {
    min: 1,
    max: HIGHEST_DEGREE,
    step: 1,
    shown,
  });
  switch (state.family) {
    case 'hermite':
      return undefined;
    case 'bezier':
      return degree;
    case 'catmull-rom':
      return [
        ui.slider('alpha', 'Knot spacing $α$', { shown: `${state.alpha} ${SPACINGS[state.alpha] ?? ''}` }),
        ui.slider('tension', 'Tension'),
      ];
    case 'cubic-spline':
      return menu('Ends', isClosed(state) ? 'periodic' : state.ends, END_NAMES, (ends) =>
        setEnds(context, { ends, closed: ends === 'periodic' }),
      );
    default:
      return [
        degree,
        !state.closed && checkbox('Clamped knots', state.clamped, (clamped) => set({ clamped, knots: [] })),
      ];
  }
}

function ticks<T extends string>(
  names: [T, string][],
  chosen: readonly T[],
  change: (chosen: T[]) => void,
): Child {
  const tick = ([key, label]: [T, string]): Child =>
    checkbox(label, chosen.includes(key), (isOn) =>
      change(isOn ? [...chosen, key] : chosen.filter((other) => other !== key)),
    );
  return h('div', { class: 'ticks' }, names.map(tick));
}

const entries = <T extends string>(names: Record<T, string>): [T, string][] =>
  Object.entries(names) as [T, string][];

export function settings(context: Context<Drawing>): Child {
  const { state, set } = context;
  const close = (closed: boolean): void =>
    setEnds(context, { closed, ends: state.ends === 'periodic' ? 'natural' : state.ends });
  return [
    group(
      'Curve',
      row(
        menu('Family', state.family, FAMILY_NAMES, (family) =>
          set({
            family,
            knots: [family, state.family].every((name) => name === 'bspline' || name === 'nurbs')
              ? state.knots
              : [],
          }),
        ),
        checkbox('Closed', isClosed(state), close),
      ),
      h('div', { class: 'row' }, familySettings(context)),
      knotField(context),
    ),
    group(
      'Show',
      ticks(entries(OVERLAY_NAMES), state.show, (show) => set({ show })),
    ),
    group(
      'Compare with',
      ticks(
        entries(FAMILY_NAMES).filter(([family]) => family !== state.family),
        state.compare,
        (compare) => set({ compare }),
      ),
    ),
  ];
}
