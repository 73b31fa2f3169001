import { aimByChords, arcLength, chase, lerp, rotate, type Point } from 'splinebook/engine';
import { defineFigure, field, graph, plane, readout, row, say, sayPoint, split, value } from 'splinebook/kit';
import { asTrack } from '../../_shared/splines.ts';
import { track, TRACK_POINTS, wholeTrack } from './_track.ts';

const STEPS = 120;
const CHORDS_PER_SEGMENT = 40;

interface Setup {
  points: readonly Point[];
  from: Point;
  angle: number;
  lookAhead: number;
  radius: number;
}

/** Remembers its last answer, for as long as the argument holds the same numbers. */
function keepingLast<Given, Made>(make: (given: Given) => Made): (given: Given) => Made {
  let kept: { key: string; made: Made } | undefined;
  return (given) => {
    const key = JSON.stringify(given);
    if (kept?.key !== key) kept = { key, made: make(given) };
    return kept.made;
  };
}

/** Dragging the start leaves the track as it is, and playing leaves the whole run as it is. */
const courseOf = keepingLast((points: readonly Point[]) => {
  const curve = track(points);
  const stride = Math.max(arcLength(curve), 1) / (STEPS + 10);
  return { curve, stride, aim: aimByChords(curve, CHORDS_PER_SEGMENT * curve.segmentCount) };
});
const outlineOf = keepingLast(wholeTrack);
const runOf = keepingLast(({ points, from, angle, lookAhead, radius }: Setup) => {
  const { curve, stride, aim } = courseOf(points);
  const follower = { position: from, heading: rotate([1, 0], (angle * Math.PI) / 180) };
  return chase(curve, follower, { lookAhead, radius, stride, steps: STEPS }, aim);
});

export default defineFigure({
  title: 'A follower that steers back to the path',
  fields: {
    points: TRACK_POINTS,
    from: field.point([1.5, 1], 'Where the follower starts.'),
    angle: field.number(0, { min: -180, max: 180 }, 'Its first heading, in degrees from the x axis.'),
    lookAhead: field.number(1, { min: 0, max: 5, step: 0.1 }, 'How far along the track it aims.'),
    radius: field.number(1, { min: 0.2, max: 2, step: 0.1 }, 'The radius of its tightest turn.'),
    step: field.number(5, { min: 0, max: STEPS, step: 1 }, 'How many steps it has taken.'),
    numbers: field.toggle(true, 'Plots its distance from the track, and gives the worst.'),
  },
  spline: asTrack,
  draw({ state, start, set, ui }) {
    const { points, from, angle, lookAhead, radius } = state;
    const { curve, aim } = courseOf(points);
    const run = runOf({ points, from, angle, lookAhead, radius });
    const index = Math.min(Math.floor(state.step), STEPS - 1);
    const [before, after, share] = [run[index], run[index + 1], state.step - index];
    const here = lerp(before.position, after.position, share);
    const { foot, target } = aim(here, lookAhead);
    const trail = run.map(({ position }) => position);

    const picture = plane({
      around: [...outlineOf(start.points), start.from],
      margin: 0.11,
      aspect: 1.35,
      grid: 'none',
    });
    picture.curve(curve, { color: 'faint', width: 'wide' });
    picture.curve(curve, { color: 'muted', width: 'thin' });
    picture.polyline(trail, { color: 1, dashed: true });
    picture.polyline([...trail.slice(0, index + 1), here], { color: 1 });
    picture.line(here, foot.point, { color: 'accent', width: 'thin' });
    picture.line(here, target, { color: 'ink', width: 'thin' });
    picture.dot(target, { hollow: true, radius: 5, label: 'target' });
    picture.dot(foot.point, { color: 'accent', label: '$F$' });
    picture.pointer(here, lerp(before.heading, after.heading, share), { color: 1, label: '$P$' });
    picture.handle({ id: 'START', label: 'start', color: 1, at: from, move: (to) => set({ from: to }) });

    const gaps = run.map((moment) => moment.foot.distance);
    const plot = graph({
      title: 'Distance $d$ from the track at step $k$',
      x: [0, STEPS],
      y: [0, Math.max(2.5, Math.ceil(Math.max(...gaps)))],
      xLabel: '$k$',
      height: 110,
    });
    plot.polyline(
      gaps.map((gap, k) => [k, gap]),
      { color: 1 },
    );
    plot.cursor(state.step);
    plot.dot([state.step, foot.distance], { color: 'accent' });

    const worst = Math.max(...gaps.slice(STEPS / 4));
    return {
      body: split(
        [picture, row(ui.play('step', 10), ui.slider('step', 'Step'))],
        [
          row(ui.slider('lookAhead', 'Look-ahead $ℓ$')),
          row(ui.slider('radius', 'Turning radius $r$')),
          row(ui.toggle('numbers', 'Plot the distance')),
          state.numbers && plot,
          state.numbers &&
            row(
              readout('$d$ = ', value(foot.distance)),
              readout(`Worst from step ${STEPS / 4}: `, value(worst)),
            ),
        ],
        0.58,
      ),
      description: `The follower is at ${sayPoint(here)} and aims at ${sayPoint(target)}. From step ${STEPS / 4} it strays by at most ${say(worst)}.`,
    };
  },
});
