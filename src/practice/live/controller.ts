import type { FormFields } from '../progress/record.ts';
import type { Judgement } from '../verdict.ts';

/** What one kind of exercise does in the browser. */
export interface Controller {
  /** Asks the kind's judge about what the form now holds. */
  check(): Judgement | Promise<Judgement>;
  /** Called after a check that the student asked for. */
  judged?(judgement: Judgement): void;
  /** Shows what the fields now hold, without judging it. */
  refresh?(): void | Promise<void>;
  /** Its check runs the student's code, so it is never repeated unasked. */
  runsCode?: boolean;
}

/** Each kind's `controller.ts` exports one of these as `start`. */
export type Start<Spec> = (form: HTMLFormElement, spec: Spec) => Controller | Promise<Controller>;

export const specOf = <Spec>(form: HTMLFormElement): Spec => JSON.parse(form.dataset.spec ?? '{}');

export const fieldOf = (form: HTMLFormElement, name: string): HTMLInputElement =>
  form.elements.namedItem(name) as HTMLInputElement;

export const namedFields = (form: HTMLFormElement): HTMLInputElement[] => [
  ...form.querySelectorAll<HTMLInputElement>('[name]'),
];

export const isTickable = ({ type }: HTMLInputElement): boolean => type === 'radio' || type === 'checkbox';

export const fieldsOf = (form: HTMLFormElement): FormFields =>
  Object.fromEntries(
    namedFields(form)
      .filter((field) => !isTickable(field) || field.checked)
      .map(({ name, value }) => [name, value]),
  );

/** Changes a field as if the student had typed in it, so that it is saved. */
export function typeInto(field: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  field.value = text;
  field.dispatchEvent(new Event('input', { bubbles: true }));
}
