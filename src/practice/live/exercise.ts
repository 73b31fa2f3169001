// What every exercise shares. It is a form, whose fields are saved as they change and judged on submit.
import { askToKeep } from '../../kit/live/storage.ts';
import { showProgress } from '../progress/display.ts';
import type { AttemptStore } from '../progress/store.ts';
import type { Judgement, State, Verdict } from '../verdict.ts';
import { fieldsOf, isTickable, namedFields, specOf, type Controller, type Start } from './controller.ts';

const CONTROLLERS = import.meta.glob<{ start: Start<unknown> }>('../kinds/*/controller.ts');

const hasBeenEdited = (form: HTMLFormElement): boolean =>
  [...form.querySelectorAll<HTMLInputElement>('input, textarea')].some((field) =>
    isTickable(field) ? field.checked : field.value !== field.defaultValue,
  );

export class Exercise {
  readonly id: string;
  readonly form: HTMLFormElement;
  private readonly attempts: AttemptStore;
  private controller?: Promise<Controller>;

  constructor(form: HTMLFormElement, attempts: AttemptStore) {
    this.form = form;
    this.attempts = attempts;
    this.id = form.dataset.exercise ?? '';
    form.addEventListener('input', ({ target }) => (target as HTMLInputElement).name && this.edited());
    form.addEventListener('submit', (event) => (event.preventDefault(), this.check()));
    if (hasBeenEdited(form)) this.keepEarlyWork();
    else if (this.attempts.load(this.id)) this.restore();
    // Numbers that must be fetched are shown at once, so that a printed page has the ones that were answered.
    if (form.dataset.variants && (form.dataset.student !== undefined || this.attempts.load(this.id)))
      void this.wake();
  }

  wake(): Promise<Controller> {
    return (this.controller ??= this.start());
  }

  /** Shows what is stored, or the starting state if nothing is. */
  restore(): void {
    this.fill();
    void this.controller?.then((controller) => this.showStored(controller));
  }

  private fill(): void {
    const attempt = this.attempts.load(this.id);
    for (const field of namedFields(this.form)) {
      if (isTickable(field)) field.checked = attempt?.fields[field.name] === field.value;
      else field.value = attempt?.fields[field.name] ?? field.defaultValue;
    }
    this.form.dataset.state = ('unmarked' in this.form.dataset ? undefined : attempt?.state) ?? 'open';
  }

  /** A controller may replace the fields, as a drill does for another seed, so they are filled again after it. */
  private showStored(controller: Controller): Promise<void> {
    void controller.refresh?.();
    if (this.attempts.load(this.id)) this.fill();
    return this.repeatVerdict(controller);
  }

  /** What was typed before this script arrived is newer than what is stored, which only fills the blanks left. */
  private keepEarlyWork(): void {
    const stored = this.attempts.load(this.id)?.fields ?? {};
    const texts = namedFields(this.form).filter((field) => !isTickable(field));
    // A drill's stored parts belong to its stored seed.
    if (texts.every(({ name, value, defaultValue }) => defaultValue === '' || stored[name] === value))
      for (const field of texts) field.value ||= stored[field.name] ?? '';
    this.save('open');
  }

  private async start(): Promise<Controller> {
    const { start } = await CONTROLLERS[`../kinds/${this.form.dataset.kind}/controller.ts`]();
    const controller = await start(this.form, specOf(this.form));
    await this.showStored(controller);
    this.form.toggleAttribute('data-live', true);
    return controller;
  }

  private async repeatVerdict(controller: Controller): Promise<void> {
    await controller.refresh?.();
    const state = this.form.dataset.state as State;
    await this.show(state === 'open' || controller.runsCode ? { state } : await controller.check());
  }

  private async edited(): Promise<void> {
    this.save('open');
    const controller = await this.wake();
    if (this.form.dataset.state === 'open') await this.repeatVerdict(controller);
  }

  private async check(): Promise<void> {
    const controller = await this.wake();
    const { student } = this.form.dataset;
    const verdict = await controller.check();
    // Code takes a while to run, and another student may have entered their ID since.
    if (student !== this.form.dataset.student) return;
    controller.judged?.(verdict);
    await this.show(verdict);
    this.save(verdict.state, verdict.score);
    showProgress();
    askToKeep();
  }

  private async show(verdict: Verdict & Partial<Judgement>): Promise<void> {
    (await import('./feedback.ts')).showVerdict(this.form, verdict);
  }

  private save(state: State, score = 0): void {
    this.form.dataset.state = state;
    const { solved = false, best = 0 } = this.attempts.load(this.id) ?? {};
    const isKept = this.attempts.save(this.id, {
      fields: fieldsOf(this.form),
      state,
      solved: state === 'right' || solved,
      best: Math.max(best, score),
    });
    const notice = this.form.querySelector('.storage-notice') as HTMLElement;
    const warning = isKept
      ? ''
      : 'The browser’s storage is blocked or full, so this will be gone when you leave the page.';
    if (notice.textContent !== warning) notice.textContent = warning;
  }
}

/** Every exercise of the page, kept in `attempts`. Each loads its controller as it nears the screen. */
export function startExercises(attempts: AttemptStore): Exercise[] {
  const forms = [...document.querySelectorAll<HTMLFormElement>('form[data-exercise]')];
  const exercises = forms.map((form) => new Exercise(form, attempts));
  const nearScreen = new IntersectionObserver(
    (entries) => {
      for (const { isIntersecting, target } of entries)
        if (isIntersecting) void exercises.find(({ form }) => form === target)?.wake();
    },
    { rootMargin: '400px' },
  );
  for (const form of forms) nearScreen.observe(form);
  attempts.onOutsideChange((id) => {
    for (const exercise of exercises) if (id === undefined || id === exercise.id) exercise.restore();
  });
  return exercises;
}
