// Airfoil files may open with numbers that are not a point.
import type { Imported } from './imported.ts';

const ascends = (points: number[][]): boolean => points.every(([x], i) => i === 0 || x >= points[i - 1][0]);

/**
 * Lednicer's form is a line of two counts, and then the upper and the lower side, each from nose to tail.
 * It becomes one outline, from the tail over the nose and back.
 */
export function withoutCounts(imported: Imported, lines: readonly number[]): Imported {
  const [counts, ...rest] = imported.points;
  const split = rest.findIndex(([x], i) => i > 0 && x < rest[i - 1][0]);
  const [upper, lower] = [rest.slice(0, split), rest.slice(split)];
  const hasTwoSides = split > 1 && lower.length > 1 && ascends(lower) && upper[0][0] === lower[0][0];
  const areCounts = counts.every((count) => Number.isInteger(count) && count > 1);
  const areRight = counts[0] === upper.length && counts[1] === lower.length;
  const standsApart =
    lines[1] > lines[0] + 1 && rest.every((point) => point.every((value) => Math.abs(value) < 1.5));
  if (
    !hasTwoSides ||
    !areCounts ||
    !(areRight || standsApart) ||
    imported.names?.length ||
    imported.weights?.length
  )
    return imported;
  const sharesNose = upper[0][1] === lower[0][1];
  return {
    points: [...upper.reverse(), ...lower.slice(Number(sharesNose))],
    remarks: [
      `Line ${lines[0]} counts the points of an airfoil’s two sides, which were joined into one outline${sharesNose ? ' at the point that they share' : ''}.`,
      ...imported.remarks,
    ],
  };
}

/** Under its title, a file may give how many points it has, or the box round them. */
export function describesPoints(
  numbers: readonly number[],
  points: readonly number[][],
  hasTitle: boolean,
): boolean {
  const [left, right, bottom, top] = numbers;
  if (numbers.length === 1) return left === points.length;
  return (
    hasTitle &&
    numbers.length === 4 &&
    points.every(([x, y]) => x > left && x < right && y > bottom && y < top)
  );
}
