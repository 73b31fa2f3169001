// The exercises of a page, as one student's.
import { wakeNearScreen, Exercise } from '../live/exercise.ts';
import { StudentAttempts } from './student-attempts.ts';

export class StudentExercises {
  readonly attempts: StudentAttempts;
  readonly exercises: Exercise[];

  constructor(route: string, student: string) {
    this.attempts = new StudentAttempts(route);
    this.attempts.student = student;
    const forms = [...document.querySelectorAll<HTMLFormElement>('form[data-exercise]')];
    for (const form of forms) form.dataset.student = student;
    this.exercises = forms.map((form) => new Exercise(form, this.attempts));
    wakeNearScreen(this.exercises);
    this.attempts.onOutsideChange((id) => this.exercises.find((exercise) => exercise.id === id)?.restore());
  }

  /** A figure's changes are saved after a pause. This saves them now. */
  saveFigures(): void {
    for (const figure of document.querySelectorAll('.exercise spline-figure'))
      figure.dispatchEvent(new Event('figure-settled'));
  }

  /** Shows a student's work, and nothing of the last one's. */
  switchTo(student: string): void {
    this.saveFigures();
    this.attempts.student = student;
    for (const exercise of this.exercises) {
      exercise.form.dataset.student = student;
      exercise.form.querySelector('.cell-result')?.replaceChildren();
      exercise.restore();
    }
  }
}
