import drills from 'virtual:splinebook/drills';
import { render } from '../../kit/render.ts';
import { makeProblem, randomSeed } from '../../practice/drills/problem.ts';
import { ReviewQueue } from '../../practice/drills/review.ts';
import { answerFields, paragraphs, workedSolution } from '../../practice/drills/view.ts';
import { judge, type DrillSpec } from '../../practice/kinds/drill/judge.ts';
import { enableCells } from '../../practice/live/cells.ts';
import { fieldsOf } from '../../practice/live/controller.ts';
import { showVerdict } from '../../practice/live/feedback.ts';
import { loadMisses, noteOutcome } from '../../practice/progress/misses.ts';
import { progress } from '../../practice/progress/store.ts';

const find = <T extends HTMLElement>(selector: string): T =>
  document.querySelector(`.review ${selector}`) as T;
const form = find<HTMLFormElement>('form');
const lessons = [...document.querySelectorAll<HTMLInputElement>('.review [data-drills]')];
const listIn = (text = ''): string[] => text.split(' ').filter(Boolean);
const showCells = enableCells(form);

const score = { asked: 0, right: 0 };
let queue: ReviewQueue;
let current: { spec: DrillSpec; isCounted: boolean } | undefined;

async function ask(): Promise<void> {
  const kind = queue.next();
  const lesson = lessons.find(({ dataset }) => listIn(dataset.drills).includes(kind ?? ''));
  [form.hidden, find('[data-none]').hidden] = [!kind, Boolean(kind)];
  if (!kind || !lesson) return;
  const drill = await drills.load(kind);
  current = { spec: { drill: kind, seed: randomSeed() }, isCounted: false };
  const problem = makeProblem(drill, current.spec.seed);
  Object.assign(form.dataset, { drill: kind, state: 'open' });
  find('[data-title]').textContent = drill.title;
  Object.assign(find('[data-lesson]'), { href: lesson.dataset.url, textContent: lesson.dataset.name });
  render(find('[data-question]'), paragraphs(problem.question));
  render(find('[data-fields]'), answerFields(problem));
  render(find('[data-worked]'), workedSolution(problem));
  form.reset();
  showCells();
  find<HTMLDetailsElement>('.solution').open = false;
  showVerdict(form, { state: 'open' });
}

/** Only the first try at a problem counts, and looking at the solution is a miss. */
function count(isRight: boolean): void {
  if (!current || current.isCounted) return;
  current.isCounted = true;
  noteOutcome(current.spec.drill, isRight);
  if (!isRight) queue.askAgain(current.spec.drill);
  score.asked++;
  score.right += Number(isRight);
  find('[data-score]').textContent = `${score.right} of ${score.asked} right at the first try.`;
}

function begin(): Promise<void> {
  const ticked = lessons.filter(({ checked }) => checked);
  find('[data-count]').textContent = `${ticked.length} of ${lessons.length}`;
  queue = new ReviewQueue([...new Set(ticked.flatMap(({ dataset }) => listIn(dataset.drills)))], loadMisses);
  return ask();
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  if (!current) return;
  const verdict = await judge(current.spec, fieldsOf(form), { course: { drills }, student: '' });
  form.dataset.state = verdict.state;
  showVerdict(form, verdict);
  if (verdict.state !== 'open') count(verdict.state === 'right');
});
form.addEventListener('input', showCells);
find('.solution > summary').addEventListener('click', () => count(false));
find('[data-next]').addEventListener('click', async () => {
  await ask();
  find('.block-title').focus();
});
for (const lesson of lessons) {
  lesson.checked = listIn(lesson.dataset.exercises).some((id) => progress.load(id));
  lesson.addEventListener('change', begin);
}
find<HTMLDetailsElement>('.lessons').open = !lessons.some(({ checked }) => checked);
void begin();
