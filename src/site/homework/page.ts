// The homework page: who the student is, handing in, and opening a hand-in again.
import { download } from '../../kit/live/files.ts';
import { askToKeep } from '../../kit/live/storage.ts';
import { decodeText } from '../../kit/text-file.ts';
import { isTickable, namedFields } from '../../practice/live/controller.ts';
import type { Exercise } from '../../practice/live/exercise.ts';
import {
  BadHandIn,
  LARGEST_HAND_IN,
  readHandIn,
  writeHandIn,
  type HandIn,
} from '../../practice/homework/hand-in.ts';
import { StudentExercises } from '../../practice/homework/student-exercises.ts';

const find = <T extends HTMLElement>(selector: string): T => document.querySelector(selector) as T;
const idField = find<HTMLInputElement>('input[name=student]');
const { studentPage: route = '', edition = '' } = find('[data-student-page]').dataset;
const [blanks, outcome, opener] = [
  find('[data-blanks]'),
  find('[data-outcome]'),
  find<HTMLInputElement>('.homework-panel [type=file]'),
];

/** The ID lasts as long as the tab, so the next person at this computer does not inherit it. */
function tabMemory(id?: string): string {
  try {
    if (id !== undefined) sessionStorage.setItem('splinebook:student', id);
    return sessionStorage.getItem('splinebook:student') ?? '';
  } catch {
    return '';
  }
}

idField.value ||= tabMemory();
const page = new StudentExercises(route, idField.value.trim());
const { attempts, exercises } = page;

function blanknessOf({ id, form }: Exercise): '' | 'blank' | 'partly blank' {
  const fields = attempts.load(id)?.fields ?? {};
  const controls = namedFields(form);
  const isGiven = ([name, text]: [string, string]): boolean =>
    text.trim() !== '' &&
    !controls.some(
      (control) => control.name === name && !isTickable(control) && control.defaultValue === text,
    );
  const given = Object.entries(fields)
    .filter(isGiven)
    .map(([name]) => name);
  if (given.length === 0) return 'blank';
  const isMissing = ({ type, name }: HTMLInputElement): boolean =>
    type !== 'checkbox' && !given.includes(name);
  return controls.some(isMissing) ? 'partly blank' : '';
}

function whatIsBlank(): string {
  const names = exercises.flatMap((exercise) => {
    const blankness = blanknessOf(exercise);
    return blankness ? `${exercise.form.ariaLabel}${blankness === 'blank' ? '' : ' (in part)'}` : [];
  });
  return names.length > 0 ? `Still blank: ${names.join(', ')}.` : 'Nothing is blank.';
}

function showState(): void {
  const isKnown = page.student !== '';
  for (const { form } of exercises) {
    for (const part of form.querySelectorAll<HTMLElement>(
      '.actions, .editor, spline-figure, .matrix-blank, fieldset, .blank',
    ))
      part.inert = !isKnown;
  }
  blanks.textContent = isKnown ? whatIsBlank() : 'Enter your ID at the top of the page first.';
}

function switchTo(id: string): void {
  page.switchTo(id.trim());
  tabMemory(id);
  outcome.textContent = '';
  showState();
}

function handIn(): void {
  if (page.student === '') return idField.focus();
  page.saveFigures();
  const saved = attempts.all(exercises.map(({ id }) => id));
  const answers = new Map([...saved].map(([id, { fields }]) => [id, fields]));
  const text = writeHandIn({
    sheet: route,
    edition,
    student: page.student,
    saved: new Date().toISOString(),
    answers,
  });
  if (new Blob([text]).size > LARGEST_HAND_IN)
    return void (outcome.textContent =
      'Your answers are over 1 MB, which is too much to hand in. Shorten the longest.');
  const name = `${route.split('/').at(-2) || 'homework'}-${page.student}`
    .replace(/[^\p{L}\d-]+/gu, '-')
    .slice(0, 80);
  download(`${name}.json`, text, 'application/json');
  outcome.textContent = `Saved as ${name}.json. Nothing has been sent: give that file to your instructor.`;
}

function reopen({ sheet: theirs, edition: version, student, answers }: HandIn): string {
  if (theirs !== route) throw new BadHandIn('It is for another homework.');
  switchTo((idField.value = student));
  const known = exercises.filter(({ id }) => answers.has(id));
  const differs = (exercise: Exercise): boolean =>
    blanknessOf(exercise) !== 'blank' &&
    JSON.stringify(attempts.load(exercise.id)?.fields) !== JSON.stringify(answers.get(exercise.id));
  if (
    known.some(differs) &&
    !confirm('This browser has other answers for this ID. Replace them with those in the file?')
  )
    return 'Nothing was changed.';
  for (const exercise of known) {
    attempts.save(exercise.id, {
      fields: answers.get(exercise.id) ?? {},
      state: 'open',
      solved: false,
      best: 0,
    });
    exercise.restore();
  }
  return `Opened the work of ${student}.${version === edition ? '' : ' The questions have changed since, so read them again before you hand in.'}`;
}

opener.addEventListener('change', async () => {
  const [file] = opener.files ?? [];
  if (!file) return;
  const report = find('[data-opened]');
  try {
    if (file.size > LARGEST_HAND_IN) throw new BadHandIn('It is too large to be a hand-in file.');
    report.textContent = reopen(readHandIn(decodeText(new Uint8Array(await file.arrayBuffer()))));
  } catch (error) {
    if (!(error instanceof BadHandIn)) throw error;
    report.textContent = `${file.name} was not opened. ${error.message}`;
  }
  opener.value = '';
});
idField.addEventListener('input', () => switchTo(idField.value));
find('[data-hand-in]').addEventListener('click', handIn);
attempts.saved = () => {
  blanks.textContent = whatIsBlank();
  if (outcome.textContent)
    outcome.textContent = 'You have changed an answer since you saved the file. Hand in again.';
  askToKeep();
};
showState();
