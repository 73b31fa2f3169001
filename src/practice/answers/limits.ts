export const LIMITS = { length: 400, nesting: 12, exponent: 400, degree: 24, digits: 120 };

/** Input that was not understood. It is explained, and never marked wrong. */
export class Unreadable extends Error {}

export function refuse(problem: string): never {
  throw new Unreadable(problem);
}
