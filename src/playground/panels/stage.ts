import { range } from 'd3-array';
import type { Curve } from '../../engine/index.ts';
import {
  button,
  h,
  legend,
  note,
  plane,
  row,
  symbol,
  type Child,
  type Context,
  type Plane,
  type Style,
} from '../../kit/index.ts';
import { FAMILY_NAMES } from '../../kit/spline/fields.ts';
import { drawScene, sceneReadouts, vectorHandles, type Scene } from '../../kit/spline/overlays.ts';
import { curveOf } from '../curves.ts';
import type { Drawing } from '../document.ts';
import {
  fitted,
  panned,
  snapStep,
  viewOf,
  withinLimits,
  withoutPoint,
  withPointAt,
  zoomed,
} from '../edits.ts';

const MOST_HANDLES = 120;
const MOST_LABELS = 20;
const MOST_MARKED = 80;

/** The points in view. If they are too many, one from each cell of a grid. The selected one is always there. */
function pointsWithHandles(drawing: Drawing): { indices: number[]; isThinned: boolean } {
  const { points, selected } = drawing;
  const { x, y, width } = viewOf(drawing);
  const inView: number[] = [];
  for (let i = 0; i < points.length; i++) {
    const point = points[i];
    if (i === selected || (point[0] >= x[0] && point[0] <= x[1] && point[1] >= y[0] && point[1] <= y[1]))
      inView.push(i);
  }
  if (inView.length <= MOST_HANDLES) return { indices: inView, isThinned: false };
  // The grid is fixed to the plane, so that panning does not change which points are picked.
  const cell = width / 11;
  const picked = new Map<number, number>();
  for (const i of inView) {
    const key = Math.floor(points[i][0] / cell) * 64 + Math.floor(points[i][1] / cell);
    if (!picked.has(key)) picked.set(key, i);
  }
  return { indices: [...new Set([...picked.values(), selected])].sort((a, b) => a - b), isThinned: true };
}

function markedSegments(picture: Plane, curve: Curve): number[] {
  if (curve.segmentCount <= MOST_MARKED) return range(curve.segmentCount);
  const { coefficients, degree, rational } = curve;
  const { x, y } = picture.view;
  const inView = range(curve.segmentCount).filter((index) => {
    const first = index * (degree + 1) * (rational ? 3 : 2);
    const weight = rational ? coefficients[first + 2] : 1;
    const [across, up] = [coefficients[first] / weight, coefficients[first + 1] / weight];
    return across >= x[0] && across <= x[1] && up >= y[0] && up <= y[1];
  });
  return inView.length <= MOST_MARKED ? inView : [];
}

function drawHandles(picture: Plane, { state, set }: Context<Drawing>, indices: number[]): void {
  const snap = state.snap ? snapStep(state) : undefined;
  for (const i of indices) {
    const label = state.names[i] ? { plain: state.names[i].slice(0, 24) } : symbol('p', i);
    picture.handle({
      id: `P${i}`,
      name: state.names[i] || `p${i}`,
      label: indices.length <= MOST_LABELS || i === state.selected ? label : undefined,
      link: i,
      at: state.points[i],
      snap,
      move: (to) => set({ points: state.points.with(i, withinLimits(to)), selected: i }),
      remove: () => set(withoutPoint(state, i)),
    });
  }
  if (state.points.length >= 2)
    vectorHandles(picture, state, set, indices.length <= MOST_LABELS ? indices : [state.selected], snap);
}

function viewButtons({ state, set, ui }: Context<Drawing>): Child {
  const pan = (sign: string, name: string, by: number[]): Child =>
    button(sign, () => set(panned(state, by)), { name: `Pan ${name}` });
  return row(
    ui.choice('tool', 'What a tap or swipe does'),
    h(
      'div',
      { class: 'segmented' },
      button('−', () => set(zoomed(state, 1 / 1.5)), { name: 'Zoom out' }),
      button('Fit', () => set(fitted(state))),
      button('+', () => set(zoomed(state, 1.5)), { name: 'Zoom in' }),
    ),
    h(
      'div',
      { class: 'segmented' },
      pan('←', 'left', [-0.2, 0]),
      pan('↑', 'up', [0, -0.2]),
      pan('↓', 'down', [0, 0.2]),
      pan('→', 'right', [0.2, 0]),
    ),
    ui.toggle('snap', 'Snap'),
  );
}

/** The picture, with what moves its view. */
export function stage(context: Context<Drawing>, scene: Scene | undefined): Child {
  const { state, set, ui } = context;
  const { x, y } = viewOf(state);
  const picture = plane({ x, y, grid: 'numbered' });
  picture.backdrop = {
    ownsGestures: state.tool === 'pan',
    drag: ([across, down]) => set(panned(state, [-across, -down])),
    zoom: (factor, about) => set(zoomed(state, factor, about)),
    tap: (at) => state.tool === 'add' && set(withPointAt(state, scene?.curve, picture.view.point(at))),
  };

  const others = state.compare.filter((family) => family !== state.family);
  const lookOf = (family: string): Style => ({
    color: Object.keys(FAMILY_NAMES).indexOf(family) + 1,
    dashed: state.points.length < 500,
    width: undefined,
  });
  const { indices, isThinned } = pointsWithHandles(state);
  if (scene) {
    const { curve } = scene;
    const index = Math.min(state.segment, curve.segmentCount - 1);
    picture.curve(curve, {
      from: curve.breaks[index],
      to: curve.breaks[index + 1],
      color: 'accent',
      width: 'wide',
    });
    others.forEach((family, i) => {
      const other = curveOf(state, family);
      picture.curve(other, lookOf(family));
      const share = (i + 1.3) / (others.length + 1.6);
      picture.label(
        other.at((1 - share) * other.domain[0] + share * other.domain[1]),
        FAMILY_NAMES[family],
        lookOf(family),
      );
    });
    drawScene(picture, scene, markedSegments(picture, curve));
  }
  drawHandles(picture, context, indices);

  const hint = isThinned
    ? `${indices.length} of ${state.points.length} points have handles. Zoom in for the rest, and for combs and marks.`
    : state.tool === 'pan'
      ? 'Drag to pan. Pinch or scroll to zoom.'
      : scene
        ? 'Tap empty space to add a point, or the curve to insert one.'
        : 'Tap the grid to add points. A curve needs two.';
  return [
    picture,
    viewButtons(context),
    note(hint, { tone: 'muted', lines: 1 }),
    scene &&
      others.length > 0 &&
      legend(
        [FAMILY_NAMES[state.family], {}],
        ...others.map((family): [string, Style] => [FAMILY_NAMES[family], lookOf(family)]),
      ),
    scene &&
      row(
        state.show.includes('marker') && [
          ui.play('t', 8),
          ui.slider('t', 'Marker', { shown: `${Math.round(100 * state.t)}%` }),
        ],
        sceneReadouts(scene),
      ),
  ];
}
