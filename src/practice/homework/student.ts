import { LARGEST_SEED } from '../drills/problem.ts';

export const LONGEST_ID = 100;

/** "AB 12" and " ab  12" are one student. */
export const studentKey = (id: string): string =>
  id.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();

/** The 32-bit FNV-1a hash. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}

/** A student's seed for a drill. It lies above every seed that a lesson's drill accepts, so no drill on the site will work the problem out. */
export const seedFor = (student: string, exercise: string): number =>
  LARGEST_SEED + 1 + (hashOf(`${studentKey(student)}\n${exercise}`) % 2e9);
