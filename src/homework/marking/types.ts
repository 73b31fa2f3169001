import type { HandIn } from '../../practice/homework/hand-in.ts';

/** An exercise of the homework, as the marks and the report need it. */
export interface Question {
  id: string;
  title: string;
  points: number;
  isByHand: boolean;
  /** The course's code that it uses, such as "lent/horner". */
  uses: string[];
  mark(handIn: Pick<HandIn, 'student' | 'answers'>, runSafely: RunSafely): Promise<Mark>;
}

export interface Mark {
  state: 'right' | 'partly right' | 'wrong' | 'blank' | 'by hand';
  points: number;
  /** What the student gave, as plain text. */
  answer: string;
  /** Why it is not right. */
  remark?: string;
  /** The named mistakes that it shows. */
  mistakes?: string[];
}

export interface Marked {
  student: string;
  file: string;
  marks: Mark[];
  score: number;
}

export interface Refusal {
  file: string;
  cause: string;
}

/** Runs the job of a code cell in the sandbox, and gives its results. Both are JSON. */
export type RunSafely = (job: string) => Promise<string>;

/** An exercise's tag, with the words that only the compiler can read. */
export interface ExerciseTag {
  props: Record<string, unknown>;
  title: string;
  innerWords: string[];
  deeperWords?: Record<string, string[]>[];
}
