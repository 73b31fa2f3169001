import { loadAttempt, onOutsideChange, saveAttempt } from '../progress/store.ts';
import { Exercise, wakeNearScreen } from './exercise.ts';

export function enableExercises(): void {
  // Homework and packed pages keep each student's work apart, and start their exercises themselves.
  if (document.querySelector('[data-student-page]')) return;
  const forms = [...document.querySelectorAll<HTMLFormElement>('form[data-exercise]')];
  const exercises = forms.map((form) => new Exercise(form, { load: loadAttempt, save: saveAttempt }));
  wakeNearScreen(exercises);
  onOutsideChange((id) =>
    exercises.forEach((exercise) => (id === undefined || id === exercise.id) && exercise.restore()),
  );
}
