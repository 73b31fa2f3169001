// What every exercise shares. It is a form, whose fields are saved as they change and judged on submit.
import { showProgress } from '../progress/display.ts';
import { loadAttempt, onOutsideChange, saveAttempt } from '../progress/store.ts';
import type { State, Verdict } from '../verdict.ts';
import type { Controller, Start } from './controller.ts';

const KINDS: Record<string, () => Promise<{ start: Start }>> = {
  choice: () => import('./choice.ts'),
  typed: () => import('./typed.ts'),
  construct: () => import('./construct.ts'),
  drill: () => import('./drill.ts'),
  code: () => import('./code-cell.ts'),
};

const namedFields = (form: HTMLFormElement): HTMLInputElement[] => [
  ...form.querySelectorAll<HTMLInputElement>('[name]'),
];
const isTickable = ({ type }: HTMLInputElement): boolean => type === 'radio' || type === 'checkbox';

class Exercise {
  readonly id: string;
  private readonly form: HTMLFormElement;
  private controller?: Promise<Controller>;

  constructor(form: HTMLFormElement) {
    this.form = form;
    this.id = form.dataset.exercise ?? '';
    form.addEventListener('input', ({ target }) => (target as HTMLInputElement).name && this.edited());
    form.addEventListener('submit', (event) => (event.preventDefault(), this.check()));
    if (loadAttempt(this.id)) this.restore();
  }

  wake(): Promise<Controller> {
    return (this.controller ??= this.start());
  }

  /** Takes on what is stored, or the starting state if nothing is. */
  restore(): void {
    const attempt = loadAttempt(this.id);
    for (const field of namedFields(this.form)) {
      if (isTickable(field)) field.checked = attempt?.fields[field.name] === field.value;
      else field.value = attempt?.fields[field.name] ?? field.defaultValue;
    }
    this.form.dataset.state = attempt?.state ?? 'open';
    void this.controller?.then((controller) => this.repeatVerdict(controller));
  }

  private async start(): Promise<Controller> {
    const controller = await (await KINDS[this.form.dataset.kind ?? '']()).start(this.form);
    await this.repeatVerdict(controller);
    this.form.toggleAttribute('data-live', true);
    return controller;
  }

  private async repeatVerdict(controller: Controller): Promise<void> {
    controller.refresh?.();
    const state = this.form.dataset.state as State;
    await this.show(state === 'open' || controller.runsCode ? { state } : await controller.check());
  }

  private async edited(): Promise<void> {
    this.save('open');
    const controller = await this.wake();
    if (this.form.dataset.state === 'open') await this.repeatVerdict(controller);
  }

  private async check(): Promise<void> {
    const verdict = await (await this.wake()).check();
    await this.show(verdict);
    this.save(verdict.state);
    showProgress();
  }

  private async show(verdict: Verdict): Promise<void> {
    (await import('./feedback.ts')).showVerdict(this.form, verdict);
  }

  private save(state: State): void {
    this.form.dataset.state = state;
    const filled = namedFields(this.form).filter((field) => !isTickable(field) || field.checked);
    const fields = Object.fromEntries(filled.map(({ name, value }) => [name, value]));
    const isKept = saveAttempt(this.id, {
      fields,
      state,
      solved: state === 'right' || (loadAttempt(this.id)?.solved ?? false),
    });
    const notice = this.form.querySelector('.storage-notice') as HTMLElement;
    const warning = isKept
      ? ''
      : 'The browser’s storage is blocked or full, so this will be gone when you leave the page.';
    if (notice.textContent !== warning) notice.textContent = warning;
  }
}

export function enableExercises(): void {
  const forms = [...document.querySelectorAll<HTMLFormElement>('form[data-exercise]')];
  const exercises = new Map<Element, Exercise>(forms.map((form) => [form, new Exercise(form)]));
  const nearScreen = new IntersectionObserver(
    (entries) =>
      entries.forEach(({ isIntersecting, target }) => isIntersecting && exercises.get(target)?.wake()),
    { rootMargin: '400px' },
  );
  for (const form of forms) nearScreen.observe(form);
  onOutsideChange((id) =>
    exercises.forEach((exercise) => (id === undefined || id === exercise.id) && exercise.restore()),
  );
}
