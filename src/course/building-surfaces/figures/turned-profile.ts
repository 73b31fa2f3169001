import { range } from 'd3-array';
import { add, bezier, revolve, rotate, samplePoints, type Mesh, type Point } from 'splinebook/engine';
import {
  defineFigure,
  field,
  panels,
  plane,
  remembering,
  row,
  say,
  sayPoint,
  space,
  stack,
  viewFields,
} from 'splinebook/kit';
import { angleSliders } from './_angles.ts';

const rememberedMesh = remembering<Mesh>(4);

/** (r cos θ, r sin θ, z). */
const turnedBy = ([radius, height]: Point, angle: number): Point => [...rotate([radius, 0], angle), height];

export default defineFigure({
  title: 'Turning a profile',
  fields: {
    points: field.points(
      [
        [0.75, 0],
        [3, 1],
        [0, 2.75],
        [1.5, 4],
      ],
      {},
      'The profile’s Bézier points, as [radius, height].',
    ),
    angle: field.number(270, { min: 0, max: 360, step: 5 }, 'How far the profile has turned, in degrees.'),
    t: field.number(0.4, { min: 0, max: 1 }, 'The place on the profile whose circle and normal are shown.'),
    ...viewFields(-45, 25),
  },
  unrecorded: ['turn', 'tilt'],
  draw({ state, start, set, ui }) {
    const { points, t } = state;
    const [profile, angle] = [bezier(points), (state.angle * Math.PI) / 180];
    const [at, [out, up]] = [profile.at(t), profile.tangent(t)];
    const tip = add(at, [up, -out]);

    const drawing = plane({ around: [...start.points, [0, 0]], margin: 0.16, aspect: 0.75 });
    drawing.line([0, -20], [0, 20], { color: 'muted', width: 'thin', dashed: true });
    drawing.cage(points);
    drawing.curve(profile);
    drawing.line([0, at[1]], at, { link: 4, label: '$r$', side: 'below' });
    drawing.arrow(at, tip, { link: 7, label: '$n$' });
    drawing.points(points, (moved) => set({ points: moved.map(([r, z]) => [Math.max(0, r), z]) }), {
      snap: 0.25,
    });

    const view = space({
      state,
      set,
      around: [
        [0, 0, -0.1],
        [0, 0, 4.1],
      ],
      aspect: 0.75,
      zoom: 0.88,
    });
    view.line([0, 0, -0.8], [0, 0, 4.8], { color: 'muted', width: 'thin', dashed: true });
    const mesh = rememberedMesh(JSON.stringify([points, angle]), () =>
      revolve(profile, { along: 9, around: 14, angle }),
    );
    view.solid(mesh, {
      back: 'orange',
      gloss: true,
      fine: () => revolve(profile, { along: 48, around: 64, angle }),
    });
    view.veiledStrokes([range(49).map((j) => turnedBy(at, (angle * j) / 48))], { link: 4, width: 'thick' });
    view.veiledStrokes([samplePoints(profile, 33).map((point) => turnedBy(point, angle))], {
      width: 'thick',
    });
    const [point, end] = [turnedBy(at, angle), turnedBy(tip, angle)];
    view.arrow(point, end, { link: 7, label: '$n$', dimmed: view.hides(end) });
    view.dot(point, { link: 4 });

    return {
      body: stack(
        panels([drawing, view.canvas], { narrow: 2 }),
        row(ui.play('angle', 5), ui.slider('angle', '$θ$', { shown: `${say(Math.round(state.angle))}°` })),
        ui.slider('t', '$t$', { link: 4 }),
        angleSliders(state, set),
      ),
      description: `The profile has turned ${say(Math.round(state.angle))}°. Its point at t = ${say(t)} is now at ${sayPoint(point)}, where the normal is ${sayPoint(turnedBy([up, -out], angle))}.`,
    };
  },
});
