import type { Verdict } from '../verdict.ts';

/** What one kind of exercise adds to its form. */
export interface Controller {
  check(): Verdict | Promise<Verdict>;
  /** Hears the verdict of a check that the student asked for. */
  judged?(verdict: Verdict): void;
  /** Shows what the fields now hold, without judging it. */
  refresh?(): void;
  /** Its check runs the student's code, so it is never repeated unasked. */
  runsCode?: boolean;
}

export type Start = (form: HTMLFormElement) => Controller | Promise<Controller>;

export const fieldOf = (form: HTMLFormElement, name: string): HTMLInputElement =>
  form.elements.namedItem(name) as HTMLInputElement;

/** Changes a field as if the student had typed in it, so that it is saved. */
export function typeInto(field: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  field.value = text;
  field.dispatchEvent(new Event('input', { bubbles: true }));
}
