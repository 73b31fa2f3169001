import { across, cross, dot, norm, unit, type Point } from 'splinebook/engine';
import {
  defineFigure,
  field,
  note,
  perspective,
  readout,
  remembering,
  row,
  space,
  value,
  viewFields,
} from 'splinebook/kit';
import { TRACK } from '../_steps.ts';
import { carAt, grassFor, trackFor } from './_park.ts';
import { between, enginesRide, placeAt, rideOn, RULES, SAMPLES, type Ride, type Rule } from './_ride.ts';

const ASPECT = 1.35;
const rememberedRide = remembering<Ride>(4);

function posture(forward: Point, up: Point): string {
  const isLevel = dot(up, across([0, 0, 1], forward) ?? up) > 0.85;
  return up[2] < -0.3 ? 'upside down' : isLevel ? 'upright' : 'leaning';
}

export default defineFigure({
  title: 'A roller coaster',
  fields: {
    points: field.points(TRACK, { min: 4, max: 16 }, 'The points of the closed track, in metres, with z up.'),
    rule: field.choice<Rule>('least', RULES, 'How the rider’s up is chosen.'),
    view: field.choice(
      'outside',
      { outside: 'Outside', seat: 'Front seat' },
      'Where the camera is. Under reduced motion it starts outside.',
    ),
    progress: field.number(
      0.2,
      { min: 0, max: 1, step: 0.005 },
      'The share of the lap’s time that has passed.',
    ),
    rules: field.toggle(false, 'Shows the switch for the rule.'),
    ...viewFields(10, 15),
  },
  unrecorded: ['progress', 'view'],
  calm: { view: 'outside' },
  calls: ({ points, rule }) => rideOn(points, rule),
  draw({ state, start, set, ui, own }) {
    const { points, rule, progress } = state;
    const engines = (): Ride =>
      rememberedRide(JSON.stringify([points, rule]), () => enginesRide(points, rule));
    const ride = (rule === 'least' && own?.value) || engines();
    const place = placeAt(ride, progress);
    const [eye, ahead, overhead] = [0, 1, 2].map((part) => between((i) => ride.cameras[i][part], place));
    // A camera that a student has got wrong must still show something.
    const forward = norm(ahead) > 1e-9 ? unit(ahead) : [1, 0, 0];
    const up = across(overhead, forward) ?? across([0, 0, 1], forward) ?? cross(forward, [0, 1, 0]);

    let picture;
    if (state.view === 'seat') {
      picture = perspective({ eye, forward, up, reach: 400, aspect: ASPECT, sky: '#a9d6f7' });
      for (const piece of [...grassFor('far'), ...trackFor(ride)]) picture.solid(...piece);
    } else {
      picture = space({ state, set, around: [...start.points, [0, 0, -3]], aspect: ASPECT, zoom: 1.02 });
      const car = carAt(
        between((i) => ride.points[i], place),
        forward,
        up,
      );
      for (const piece of [...grassFor('near'), ...trackFor(ride), ...car]) picture.solid(...piece);
      if (ride === own?.value) picture.polyline(engines().points, { color: 'accent', width: 'wide' });
      for (const [i, at] of points.entries())
        picture.handle({
          id: `P${i}`,
          name: `Track point ${i}`,
          color: 'ink',
          at,
          move: ([x, y, z]) => set({ points: points.with(i, [x, y, Math.max(1, z)]) }),
        });
    }

    const sample = Math.min(SAMPLES - 1, Math.floor(place));
    const rate =
      (ride.distances[sample + 1] - ride.distances[sample]) / (ride.times[sample + 1] - ride.times[sample]);
    const [speed, lap] = [Number.isFinite(rate) ? rate : 0, Math.min(600, Math.max(1, ride.times[SAMPLES]))];
    const source = own?.fault
      ? note([{ plain: own.fault }, ' This is the engine’s ride.'], { tone: 'bad' })
      : ride === own?.value &&
        note(
          ride.own.length === 6
            ? 'All six steps run from the cells on this page.'
            : { plain: `From the cells: ${ride.own.join(', ')}. The rest is the engine’s.` },
        );
    return {
      body: [
        picture,
        row(ui.choice('view', 'View'), ui.play('progress', lap), ui.slider('progress', 'Lap')),
        state.rules && row(ui.menu('rule', 'Frames')),
        row(readout(value(speed, 1), ' m/s'), readout(`The rider is ${posture(forward, up)}.`)),
        source,
      ],
      description: `A roller coaster of ${Math.round(ride.distances[SAMPLES])} metres, seen from ${state.view === 'seat' ? 'the front seat' : 'outside'}. After ${Math.round(100 * progress)}% of the lap, the rider is ${posture(forward, up)}, at ${speed.toFixed(1)} metres a second.`,
    };
  },
});
