/** A seeded stream of numbers in [0, 1). */
export function randomStream(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
