// What every exercise shares. It is a form, whose fields are saved as they change and judged on submit.
import { askToKeep } from '../../kit/live/storage.ts';
import { showProgress } from '../progress/display.ts';
import type { Attempt } from '../progress/record.ts';
import type { State, Verdict } from '../verdict.ts';
import type { Controller, Start } from './controller.ts';

/** Where attempts are kept. */
export interface Keeper {
  load(id: string): Attempt | undefined;
  /** False if the browser would not keep it. */
  save(id: string, attempt: Attempt): boolean;
}

type Kind = () => Promise<{ start: Start }>;

export const KINDS: Record<string, Kind> = {
  choice: () => import('./choice.ts'),
  typed: () => import('./typed.ts'),
  construct: () => import('./construct.ts'),
  drill: () => import('./drill.ts'),
  open: async () => ({ start: () => ({ check: () => ({ state: 'open' }) }) }),
  code: () => import('./code-cell.ts'),
};

const namedFields = (form: HTMLFormElement): HTMLInputElement[] => [
  ...form.querySelectorAll<HTMLInputElement>('[name]'),
];
const isTickable = ({ type }: HTMLInputElement): boolean => type === 'radio' || type === 'checkbox';
const hasBeenEdited = (form: HTMLFormElement): boolean =>
  [...form.querySelectorAll<HTMLInputElement>('input, textarea')].some((field) =>
    isTickable(field) ? field.checked : field.value !== field.defaultValue,
  );

export class Exercise {
  readonly id: string;
  readonly form: HTMLFormElement;
  private readonly keeper: Keeper;
  private readonly kind: Kind;
  private controller?: Promise<Controller>;

  constructor(form: HTMLFormElement, keeper: Keeper, kind = KINDS[form.dataset.kind ?? '']) {
    [this.form, this.keeper, this.kind] = [form, keeper, kind];
    this.id = form.dataset.exercise ?? '';
    form.addEventListener('input', ({ target }) => (target as HTMLInputElement).name && this.edited());
    form.addEventListener('submit', (event) => (event.preventDefault(), this.check()));
    if (hasBeenEdited(form)) this.keepEarlyWork();
    else if (this.keeper.load(this.id)) this.restore();
  }

  wake(): Promise<Controller> {
    return (this.controller ??= this.start());
  }

  /** Takes on what is stored, or the starting state if nothing is. */
  restore(): void {
    this.fill();
    void this.controller?.then((controller) => this.takeUp(controller));
  }

  private fill(): void {
    const attempt = this.keeper.load(this.id);
    for (const field of namedFields(this.form)) {
      if (isTickable(field)) field.checked = attempt?.fields[field.name] === field.value;
      else field.value = attempt?.fields[field.name] ?? field.defaultValue;
    }
    this.form.dataset.state = ('unmarked' in this.form.dataset ? undefined : attempt?.state) ?? 'open';
  }

  /** A drill draws its fields first, and they may be others than were there. */
  private takeUp(controller: Controller): Promise<void> {
    controller.refresh?.();
    if (this.keeper.load(this.id)) this.fill();
    return this.repeatVerdict(controller);
  }

  /** What was typed before this script arrived is newer than what is stored, which only fills the blanks left. */
  private keepEarlyWork(): void {
    const stored = this.keeper.load(this.id)?.fields ?? {};
    const texts = namedFields(this.form).filter((field) => !isTickable(field));
    // A drill's stored parts belong to its stored seed.
    if (texts.every(({ name, value, defaultValue }) => defaultValue === '' || stored[name] === value))
      for (const field of texts) field.value ||= stored[field.name] ?? '';
    this.save('open');
  }

  private async start(): Promise<Controller> {
    const controller = await (await this.kind()).start(this.form);
    await this.takeUp(controller);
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
    const controller = await this.wake();
    const { student } = this.form.dataset;
    const verdict = await controller.check();
    // Code takes a while, and its verdict must not go to whoever has sat down since.
    if (student !== this.form.dataset.student) return;
    controller.judged?.(verdict);
    await this.show(verdict);
    this.save(verdict.state);
    showProgress();
    askToKeep();
  }

  private async show(verdict: Verdict): Promise<void> {
    (await import('./feedback.ts')).showVerdict(this.form, verdict);
  }

  private save(state: State): void {
    this.form.dataset.state = state;
    const filled = namedFields(this.form).filter((field) => !isTickable(field) || field.checked);
    const fields = Object.fromEntries(filled.map(({ name, value }) => [name, value]));
    const isKept = this.keeper.save(this.id, {
      fields,
      state,
      solved: state === 'right' || (this.keeper.load(this.id)?.solved ?? false),
    });
    const notice = this.form.querySelector('.storage-notice') as HTMLElement;
    const warning = isKept
      ? ''
      : 'The browser’s storage is blocked or full, so this will be gone when you leave the page.';
    if (notice.textContent !== warning) notice.textContent = warning;
  }
}

export function wakeNearScreen(exercises: readonly Exercise[]): void {
  const nearScreen = new IntersectionObserver(
    (entries) =>
      entries.forEach(
        ({ isIntersecting, target }) =>
          isIntersecting && exercises.find(({ form }) => form === target)?.wake(),
      ),
    { rootMargin: '400px' },
  );
  for (const { form } of exercises) nearScreen.observe(form);
}
