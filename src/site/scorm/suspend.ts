// A learner's work in SCORM's 4,096 characters: first what each exercise has earned, and then as many answers as fit.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { readAttempt, type Attempt } from '../../practice/progress/record.ts';
import { hashOf } from '../../practice/homework/student.ts';

export const ROOM = 4096;
const VERSION = '2';
/** A partial score is kept as so many of these. Every number up to 16 divides it, and it has four digits in base 36. */
const WHOLE = 1_441_440;

const tagOf = (id: string): string => hashOf(id).toString(36).padStart(6, '0').slice(-6);

export function suspend(attempts: ReadonlyMap<string, Attempt>, time: number): string {
  const solved = [...attempts].flatMap(([id, attempt]) => (attempt.solved ? tagOf(id) : [])).slice(0, 600);
  const partial = [...attempts]
    .filter(([, attempt]) => !attempt.solved && attempt.best > 0)
    .map(
      ([id, { best }]) =>
        tagOf(id) +
        Math.round(best * WHOLE)
          .toString(36)
          .padStart(4, '0'),
    )
    .slice(0, Math.floor((4000 - 6 * solved.length) / 10));
  const head = [VERSION, time.toString(36), solved.join(''), partial.join('')].join('.');
  const answers = [...attempts]
    .map(([id, { fields, state }]) => JSON.stringify([tagOf(id), state, fields]))
    .sort((a, b) => a.length - b.length);
  for (; ; answers.pop()) {
    const packed = deflateSync(strToU8(`[${answers}]`), { level: 9 });
    if (head.length + 1 + 4 * Math.ceil(packed.length / 3) <= ROOM)
      return `${head}.${btoa(strFromU8(packed, true))}`;
  }
}

export interface Resumed {
  time: number;
  isSolved(id: string): boolean;
  bestAt(id: string): number;
  attemptAt(id: string): Attempt | undefined;
}

/** Reads as much as it can, even if the platform has cut the data short or damaged it. */
export function resume(data: string): Resumed {
  const pieces = /^[12]\./.test(data) ? data.split('.') : [];
  // Version 1 had no partial scores.
  const [, time = '0', solved = '', partial = '', packed = ''] =
    pieces[0] === '1' ? pieces.toSpliced(3, 0, '') : pieces;
  const isSolved = (id: string): boolean => solved.match(/.{6}/g)?.includes(tagOf(id)) ?? false;
  function bestAt(id: string): number {
    const entry = partial.match(/.{10}/g)?.find((item) => item.startsWith(tagOf(id)));
    return isSolved(id) ? 1 : Math.min(1, parseInt(entry?.slice(6) ?? '', 36) / WHOLE) || 0;
  }
  let answers: Map<string, Partial<Attempt>>;
  try {
    const read: [string, Attempt['state'], Attempt['fields']][] = JSON.parse(
      strFromU8(inflateSync(strToU8(atob(packed), true))),
    );
    answers = new Map(read.map(([tag, state, fields]) => [tag, { state, fields }]));
  } catch {
    answers = new Map();
  }
  return {
    time: parseInt(time, 36) || 0,
    isSolved,
    bestAt,
    attemptAt: (id) => readAttempt({ ...answers.get(tagOf(id)), solved: isSolved(id), best: bestAt(id) }),
  };
}
