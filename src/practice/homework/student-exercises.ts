import { startExercises, type Exercise } from '../live/exercise.ts';
import { AttemptStore } from '../progress/store.ts';
import { studentKey } from './student.ts';

/** The exercises of a homework or SCORM page. Each student who uses the browser has their own attempts at them. */
export class StudentExercises {
  readonly attempts = new AttemptStore('');
  readonly exercises: Exercise[];
  /** The ID as it was typed. */
  student = '';
  private readonly route: string;

  constructor(route: string, student: string) {
    this.route = route;
    this.setStudent(student);
    this.exercises = startExercises(this.attempts);
  }

  /** A figure's changes are saved after a pause. This saves them now. */
  saveFigures(): void {
    for (const figure of document.querySelectorAll('.exercise spline-figure'))
      figure.dispatchEvent(new Event('figure-settled'));
  }

  /** Shows a student's work, and nothing of the last student's. */
  switchTo(student: string): void {
    if (studentKey(student) === studentKey(this.student)) return void (this.student = student);
    this.saveFigures();
    this.setStudent(student);
    for (const exercise of this.exercises) {
      exercise.form.querySelector('.cell-result')?.replaceChildren();
      exercise.restore();
    }
  }

  private setStudent(student: string): void {
    this.student = student;
    this.attempts.prefix = `work:${this.route}:${encodeURIComponent(studentKey(student).toWellFormed())}:`;
    for (const form of document.querySelectorAll<HTMLElement>('form[data-exercise]'))
      form.dataset.student = student;
  }
}
