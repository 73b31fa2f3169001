// The exercises of a page, as one student's.
import type { Start } from '../../practice/live/controller.ts';
import { KINDS, wakeNearScreen, Exercise } from '../../practice/live/exercise.ts';
import { Work } from './work.ts';

function kindOf({ dataset: { kind = '', stage } }: HTMLFormElement): () => Promise<{ start: Start }> {
  if (kind === 'drill' && stage) return () => import('./drill.ts');
  if (kind === 'choice' && stage === 'sealed') return KINDS.open;
  return kind === 'typed' && stage === 'sealed' ? () => import('./sealed-typed.ts') : KINDS[kind];
}

export class Sheet {
  readonly work: Work;
  readonly exercises: Exercise[];

  constructor(route: string, student: string) {
    this.work = new Work(route);
    this.work.student = student;
    const forms = [...document.querySelectorAll<HTMLFormElement>('form[data-exercise]')];
    for (const form of forms) form.dataset.student = student;
    this.exercises = forms.map((form) => new Exercise(form, this.work, kindOf(form)));
    wakeNearScreen(this.exercises);
    this.work.onOutsideChange((id) => this.exercises.find((exercise) => exercise.id === id)?.restore());
  }

  /** A figure reports its changes after a pause, which is cut short here. */
  settle(): void {
    for (const figure of document.querySelectorAll('.exercise spline-figure'))
      figure.dispatchEvent(new Event('figure-settled'));
  }

  /** Shows a student's work, and nothing of the last one's. */
  turnTo(student: string): void {
    this.settle();
    this.work.student = student;
    for (const exercise of this.exercises) {
      exercise.form.dataset.student = student;
      exercise.form.querySelector('.cell-result')?.replaceChildren();
      exercise.restore();
    }
  }
}
