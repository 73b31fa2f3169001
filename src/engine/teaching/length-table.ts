import { checkFinite, checkInteger, CurveError } from '../core/checks.ts';
import { checkCurve, type Curve } from '../core/curve.ts';
import { distance } from '../core/vector.ts';

export interface LengthRow {
  t: number;
  /** The sum of the chords up to t. It is never more than the arc length. */
  s: number;
}

/** Running totals of chord length, at `chords` equal steps of t. */
export function lengthTable(curve: Curve, chords: number): LengthRow[] {
  checkCurve(curve);
  checkInteger('chords', chords, 1);
  const [start, end] = curve.domain;
  const rows = [{ t: start, s: 0 }];
  for (let i = 1; i <= chords; i++) {
    const t = start + ((end - start) * i) / chords;
    rows.push({ t, s: rows[i - 1].s + distance(curve.at(rows[i - 1].t), curve.at(t)) });
  }
  return rows;
}

/** The t for a distance s, by a lerp between rows `index` and `index + 1`. It stops at the table's ends. */
export function lookUpLength(rows: readonly LengthRow[], s: number): { t: number; index: number } {
  checkFinite('s', s);
  if (!(rows?.length >= 2)) throw new CurveError('rows', 'must hold at least 2 rows');
  let [index, last] = [0, rows.length - 2];
  while (index < last) {
    const middle = (index + last + 1) >> 1;
    if (rows[middle].s < s) index = middle;
    else last = middle - 1;
  }
  const [before, after] = [rows[index], rows[index + 1]];
  const share = s <= before.s ? 0 : Math.min(1, (s - before.s) / (after.s - before.s));
  return { t: (1 - share) * before.t + share * after.t, index };
}
