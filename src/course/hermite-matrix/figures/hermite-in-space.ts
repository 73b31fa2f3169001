import { cubicSegment, scale, subtract, unitVectors, type Point } from 'splinebook/engine';
import { checkbox, defineFigure, field, row, snapTo, space, split, viewFields } from 'splinebook/kit';
import {
  controlsOf,
  DATA_NAMES,
  handlePlaces,
  hermiteFields,
  sayData,
  type HermiteData,
} from '../../_shared/hermite-data.ts';
import { AXES, hermiteProduct } from './_hermite-product.ts';

const ORIGIN = [0, 0, 0];
const AXIS_LENGTHS = [3, 3, 3.5];
const HANDLES = ['p0', 'p1', 'm0', 'm1'] as const;

/** The data with every z multiplied by `lift`. */
function lifted(data: HermiteData, lift: number): HermiteData {
  const [p0, p1, m0, m1] = controlsOf(data).map(([x, y, z]) => [x, y, lift * z]);
  return { p0, p1, m0, m1 };
}

export default defineFigure({
  title: 'A Hermite segment in space',
  fields: {
    ...hermiteFields({ p0: [1, 1, 0], p1: [5, 2, 3], m0: [1, 4, 1], m1: [2, -3, -1] }),
    lift: field.number(
      1,
      { min: 0, max: 1 },
      'Multiplies every z. At 0 the segment is a plane one, with no z.',
    ),
    ...viewFields(15, 30),
  },
  draw({ state, start, set, ui, layout }) {
    const isFlat = state.lift === 0;
    const data = lifted(state, state.lift);
    const controls = controlsOf(data);
    const places = handlePlaces(data);
    const onFloor = (point: Point): Point => point.with(2, 0);

    const view = space({ state, set, around: [ORIGIN, ...handlePlaces(start)], aspect: 1.35, zoom: 1.05 });
    view.floor();
    unitVectors(3).forEach((axis, i) =>
      view.arrow(ORIGIN, scale(axis, AXIS_LENGTHS[i]), { color: 'muted', width: 'thin', label: AXES[i] }),
    );
    view.curve(cubicSegment(controls.map(onFloor), 'hermite'), { color: 'muted' });
    const posts = places.map((top) => [top, onFloor(top)]);
    view.strokes(posts, { color: 'muted', width: 'thin', dashed: true });
    for (const [, base] of posts) view.dot(base, { color: 'muted', radius: 2 });
    view.curve(cubicSegment(controls, 'hermite'), { width: 'thick' });
    HANDLES.forEach((key, link) => {
      const isTangent = link > 1;
      const from = isTangent ? places[link - 2] : ORIGIN;
      if (isTangent) view.arrow(from, places[link], { link, inset: 9 });
      view.handle({
        id: key.toUpperCase(),
        label: DATA_NAMES[link],
        link,
        shape: isTangent ? 'diamond' : 'round',
        at: places[link],
        reports: data[key],
        // A drag starts from the data as they are shown, so that the other handles stay put.
        move: (to) => set({ ...data, lift: 1, [key]: subtract(to, from).map((part) => snapTo(part, 0.1)) }),
      });
    });

    const columns = controls.map((datum) => datum.slice(0, isFlat ? 2 : 3));
    return {
      body: split(
        [view, row(checkbox('Use $z$', !isFlat, (isOn) => set({ lift: isOn ? 1 : 0 })))],
        [hermiteProduct(columns, layout, 1), row(ui.layout())],
        0.5,
      ),
      description: `A Hermite segment ${isFlat ? 'on the floor' : 'in space'}, ${sayData(data)}. Each datum has ${columns[0].length} coordinates, and the basis matrix is 4 by 4.`,
    };
  },
});
