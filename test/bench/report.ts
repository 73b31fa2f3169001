const figure = (value) => (typeof value === 'number' ? String(Number(value.toPrecision(3))) : value);

export const heading = (text) => console.log(`\n${text}`);

/** One line: what was measured, its value, and its target if it has one. */
export function report(name, value, unit, { atMost, atLeast } = {}) {
  const target = atMost !== undefined ? `≤ ${atMost}` : atLeast !== undefined ? `≥ ${atLeast}` : '';
  const verdict =
    target && (value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity) ? 'met' : 'MISSED');
  console.log(`  ${name.padEnd(66)}${`${figure(value)} ${unit}`.padEnd(16)}${target.padEnd(8)}${verdict}`);
}

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/** The median milliseconds of each task. They take turns, so that a busy moment hits them all alike. */
export function race(tasks, rounds = 21) {
  const times = tasks.map(() => []);
  for (let round = -5; round < rounds; round++) {
    tasks.forEach((task, i) => {
      globalThis.gc();
      const start = performance.now();
      task();
      if (round >= 0) times[i].push(performance.now() - start);
    });
  }
  return times.map((list) => percentile(list, 0.5));
}
