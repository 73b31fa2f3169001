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
import type { Judgement } from '../../practice/verdict.ts';

const find = <T extends HTMLElement>(selector: string): T =>
  document.querySelector(`.review ${selector}`) as T;
const form = find<HTMLFormElement>('form');
const questionHolder = find('[data-lesson-question]');
const lessons = [...document.querySelectorAll<HTMLInputElement>('.review [data-drills]')];
const listIn = (text = ''): string[] => text.split(' ').filter(Boolean);
const showCells = enableCells(form);

const score = { asked: 0, right: 0 };
let queue: ReviewQueue;
/** The problem that is shown. A drill has a `spec`. */
let current: { kind: string; spec?: DrillSpec; isCounted: boolean } | undefined;

async function askDrill(kind: string, lesson: HTMLElement): Promise<DrillSpec> {
  const [drill, spec] = [await drills.load(kind), { drill: kind, seed: randomSeed() }];
  const problem = makeProblem(drill, spec.seed);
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
  return spec;
}

async function ask(): Promise<void> {
  const kind = queue.next();
  const lesson = lessons.find(({ dataset }) => listIn(dataset.drills).includes(kind ?? ''));
  const id = /^question:(.*)/.exec(kind ?? '')?.[1];
  [form.hidden, find('[data-none]').hidden] = [!kind || id !== undefined, Boolean(kind)];
  questionHolder.replaceChildren();
  const asked: typeof current = (current = kind ? { kind, isCounted: false } : undefined);
  if (!asked || !lesson) return;
  if (id === undefined) return void (asked.spec = await askDrill(asked.kind, lesson));
  const { reviewQuestion } = await import('./review-question.ts');
  const shown = await reviewQuestion(id, lesson.dataset, { judged, peeked: () => count(false), next });
  if (current === asked) questionHolder.replaceChildren(shown);
}

async function next(): Promise<void> {
  await ask();
  (questionHolder.querySelector<HTMLElement>('[tabindex]') ?? find('.block-title')).focus();
}

/** Only the first try at a problem counts, and looking at the solution is a miss. */
function count(isRight: boolean): void {
  if (!current || current.isCounted) return;
  current.isCounted = true;
  noteOutcome(current.kind, isRight);
  if (!isRight) queue.askAgain(current.kind);
  score.asked++;
  score.right += Number(isRight);
  find('.muted[data-score]').textContent = `${score.right} of ${score.asked} right at the first try.`;
}

function judged({ state, isUnfinished }: Judgement): void {
  if (state !== 'open' && !isUnfinished) count(state === 'right');
}

function begin(): Promise<void> {
  const ticked = lessons.filter(({ checked }) => checked);
  find('[data-count]').textContent = `${ticked.length} of ${lessons.length}`;
  queue = new ReviewQueue([...new Set(ticked.flatMap(({ dataset }) => listIn(dataset.drills)))], loadMisses);
  return ask();
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  if (!current?.spec) return;
  const verdict = await judge(current.spec, fieldsOf(form), { course: { drills }, student: '' });
  form.dataset.state = verdict.state;
  showVerdict(form, verdict);
  judged(verdict);
});
form.addEventListener('input', showCells);
find('.solution > summary').addEventListener('click', () => count(false));
find('[data-next]').addEventListener('click', next);
for (const lesson of lessons) {
  lesson.checked = listIn(lesson.dataset.exercises).some((id) => progress.load(id));
  lesson.addEventListener('change', begin);
}
find<HTMLDetailsElement>('.lessons').open = !lessons.some(({ checked }) => checked);
void begin();
