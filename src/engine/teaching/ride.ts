// The steps from a closed track to a ride along it. Lengths are in metres, z is up, and samples include both ends.
import { checkFinite } from '../core/checks.ts';
import { add, distance, scale, type Point } from '../core/vector.ts';
import { across, angleAbout, carryNormal, turnAbout } from '../measure/frames.ts';

export const GRAVITY = 9.8;

export function runningDistances(samples: readonly Point[]): number[] {
  let total = 0;
  return samples.map((point, i) => (total += distance(point, samples[Math.max(0, i - 1)])));
}

/** With no friction v² = v₀² + 2g·(top − z), and a stretch takes its length over the mean of its two speeds. */
export function arrivalTimes(samples: readonly Point[], topSpeed: number): number[] {
  checkFinite('topSpeed', topSpeed);
  const top = Math.max(...samples.map((point) => point[2]));
  const speeds = samples.map((point) => Math.sqrt(topSpeed ** 2 + 2 * GRAVITY * (top - point[2])));
  let time = 0;
  return samples.map(
    (point, i) => (time += i === 0 ? 0 : (2 * distance(point, samples[i - 1])) / (speeds[i - 1] + speeds[i])),
  );
}

/** One double reflection for each step from an upright start. A loop's twist is then shared out by steps. */
export function carriedUps(
  samples: readonly Point[],
  tangents: readonly Point[],
  { shareTwist = true } = {},
): number[][] {
  const places = samples.map((point, i) => ({ point: [...point], tangent: [...tangents[i]] }));
  const ups = [across([0, 0, 1], tangents[0]) ?? [1, 0, 0]];
  for (let i = 1; i < places.length; i++) ups.push(carryNormal(ups[i - 1], places[i - 1], places[i]));
  const last = ups.length - 1;
  const twist = shareTwist ? angleAbout(tangents[0], ups[last], ups[0]) : 0;
  return ups.map((up, i) => turnAbout(tangents[i], up, (twist * i) / last));
}

/** [eye, forward, up] of a rider whose eyes are `height` above the track. */
export function seatView(point: Point, tangent: Point, up: Point, height: number): number[][] {
  const square = across(up, tangent) ?? [...up];
  return [add(point, scale(square, height)), [...tangent], square];
}
