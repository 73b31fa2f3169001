// The page of a SCORM package: it restores the learner's work, and reports the score after each answer.
import { sum } from 'd3-array';
import { store, stored } from '../../kit/live/storage.ts';
import { StudentExercises } from '../../practice/homework/student-exercises.ts';
import type { Exercise } from '../../practice/live/exercise.ts';
import { Platform } from './platform.ts';
import { resume, suspend } from './suspend.ts';

/** Milliseconds after typing at which an unchecked answer is sent. */
const PAUSE = 1500;

const panel = document.querySelector('[data-student-page]') as HTMLElement;
const status = panel.querySelector('[role=status]') as Element;
const platform = Platform.find();
const page = new StudentExercises(
  panel.dataset.studentPage ?? '',
  platform?.get('core.student_id') || 'guest',
);
const { attempts, exercises } = page;
const marked = exercises.filter(({ form }) => !('unmarked' in form.dataset));
const pointsOf = ({ form }: Exercise): number => Number(form.dataset.points ?? 1);
const CLOCK = `${attempts.prefix}#saved`;

/** The newer copy gives the answers, and what either has earned stays earned. */
function restore(data: string): void {
  const remote = resume(data);
  const isNewer = remote.time > Number(stored(CLOCK) ?? 0);
  for (const { id } of exercises) {
    const local = attempts.load(id);
    const attempt = isNewer ? (remote.attemptAt(id) ?? local) : (local ?? remote.attemptAt(id));
    const solved = remote.isSolved(id) || (local?.solved ?? false);
    const best = Math.max(remote.bestAt(id), local?.best ?? 0);
    if (attempt || best > 0)
      attempts.save(id, { ...(attempt ?? { fields: {}, state: solved ? 'right' : 'open' }), solved, best });
  }
  for (const exercise of exercises) exercise.restore();
}

function connect(lms: Platform): void {
  restore(lms.get('suspend_data'));
  // A platform may lose the state and keep the score, so the score never falls.
  let best = Number(lms.get('core.score.raw')) || 0;
  let isDone = /completed|passed/.test(lms.get('core.lesson_status'));
  let timer = 0;

  function report(): void {
    clearTimeout(timer);
    const solved = marked.filter(({ id }) => attempts.load(id)?.solved);
    const earned = sum(marked, (exercise) => pointsOf(exercise) * (attempts.load(exercise.id)?.best ?? 0));
    const isScored = sum(marked, pointsOf) > 0;
    best = Math.max(best, isScored ? Math.round((10_000 * earned) / sum(marked, pointsOf)) / 100 : 0);
    isDone ||= marked.length > 0 && solved.length === marked.length;
    const score: Record<string, string> = isScored
      ? { 'core.score.min': '0', 'core.score.max': '100', 'core.score.raw': String(best) }
      : {};
    // The score is committed by itself, so that trouble with the state cannot take it along.
    const isSent = lms.send({
      ...score,
      'core.lesson_status': isDone ? 'completed' : 'incomplete',
      'core.exit': 'suspend',
    });
    const all = attempts.all(exercises.map(({ id }) => id));
    lms.send({ suspend_data: suspend(all, Number(stored(CLOCK) ?? Date.now())) });
    status.textContent = !isSent
      ? 'The learning platform did not take your score. Your work is kept in this browser, and is sent again with your next answer.'
      : isScored
        ? `Your score is ${best}%. It is reported after each answer.`
        : '';
  }

  attempts.saved = ({ state }) => {
    store(CLOCK, String(Date.now()));
    clearTimeout(timer);
    if (state !== 'open') report();
    else timer = window.setTimeout(report, PAUSE);
  };
  // A page with nothing to solve is complete when its end has been seen.
  if (marked.length === 0)
    new IntersectionObserver(([end]) => end.isIntersecting && ((isDone = true), report())).observe(
      document.querySelector('.lesson > :last-child') as Element,
    );
  addEventListener('pagehide', ({ persisted }) => (page.saveFigures(), report(), persisted || lms.finish()));
  report();
}

if (platform) connect(platform);
else
  status.textContent =
    'No learning platform was found, so no score is reported. Your work is kept in this browser only.';
