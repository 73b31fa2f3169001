import type { Fields, HandIn } from '../hand-in.ts';

export interface Question {
  id: string;
  /** Its component, such as "Answer". */
  kind: string;
  title: string;
  points: number;
  isByHand: boolean;
  props: Record<string, unknown>;
  /** The props of its options or mistakes, with their words. */
  parts: { props: Record<string, unknown>; words: string }[];
  /** The props of the figure in a construction. */
  figure?: Record<string, unknown>;
}

export interface Mark {
  state: 'right' | 'wrong' | 'blank' | 'by hand';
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

/** Runs a script where it can do no harm. It gives the script's value, or why there is none. */
export type RunSafely = (script: string) => Promise<{ value: string } | { fault: string }>;

export type Marker = (fields: Fields, handIn: Pick<HandIn, 'student' | 'answers'>) => Promise<Mark>;

export interface Tools {
  runSafely: RunSafely;
  /** The script that runs a cell inside the sandbox. */
  cellScript: string;
  questions: readonly Question[];
}

export const BLANK: Mark = { state: 'blank', answer: '' };
export const verdict = (answer: string, fault: string | undefined): Mark => ({
  state: fault === undefined ? 'right' : 'wrong',
  answer,
  remark: fault,
});
