import drills from 'virtual:splinebook/drills';
import { render } from '../../kit/render.ts';
import { worksheet, type LessonQuestion, type Worksheet } from '../../practice/drills/worksheet.ts';
import { setAddress } from './address.ts';

const form = document.querySelector('.worksheet form') as HTMLFormElement;
const holder = document.querySelector('.sheets') as HTMLElement;
const fields = [...form.querySelectorAll('input')];

const notice = form.querySelector('[role=alert]') as Element;
/** The tick boxes of the lessons' questions, by their ids. */
const questions = new Map(
  fields.filter(({ dataset }) => dataset.url).map((box) => [box.value.replace('question:', ''), box]),
);

let latest: FormData;

function questionNamed(name: string): LessonQuestion | undefined {
  const [id, box] = [...questions].find(([, { value }]) => value === name) ?? [];
  return id === undefined ? undefined : { id, title: box?.labels?.[0].textContent.trim() ?? '' };
}

async function fillQuestions(data: FormData): Promise<void> {
  const places = [...holder.querySelectorAll<HTMLElement>('[data-lesson-question]')];
  if (places.length === 0) return;
  const { copyOfQuestion, onPaper } = await import('../../practice/kinds/question/elsewhere.ts');
  await Promise.all(
    places.map(async (place) => {
      const { lessonQuestion: id = '', seed } = place.dataset;
      const copy = await copyOfQuestion(questions.get(id)?.dataset.url ?? '', id, Number(seed));
      if (data !== latest) return;
      place.replaceChildren(...(copy ? onPaper(copy, place.closest('.key') ? 'key' : 'problem') : []));
      if (!copy)
        notice.textContent =
          'A question could not be loaded, so the sheet is not whole. Check your connection, and reload.';
    }),
  );
}

async function update(keepsAddress = false): Promise<void> {
  const data = (latest = new FormData(form));
  const kinds = await Promise.all(
    data.getAll('kind').map((name) => questionNamed(String(name)) ?? drills.load(String(name))),
  );
  if (data !== latest) return;
  const faulty = fields.find((field) => !field.validity.valid);
  const problem = faulty
    ? `${faulty.labels?.[0].textContent.trim()} must be a whole number from ${faulty.min} to ${faulty.max}.`
    : kinds.length === 0
      ? 'Tick at least one kind of problem.'
      : '';
  notice.textContent = problem;
  if (problem) return;
  const [seed, each, sheets] = ['seed', 'each', 'sheets'].map((name) => Number(data.get(name)));
  render(holder, worksheet({ seed, each, sheets, kinds, key: holder.dataset.key as Worksheet['key'] }));
  if (!keepsAddress) setAddress(`?${new URLSearchParams([...data] as string[][])}`);
  // Nothing is printed until the questions are there.
  const buttons = form.querySelectorAll('button');
  for (const button of buttons) button.disabled = true;
  await fillQuestions(data);
  if (data === latest) for (const button of buttons) button.disabled = false;
}

const asked = new URLSearchParams(location.search);
for (const field of fields.filter(({ name }) => asked.has(name))) {
  if (field.type === 'checkbox') field.checked = asked.getAll(field.name).includes(field.value);
  else field.value = asked.get(field.name) ?? '';
}
if (asked.size > 0 || questions.size > 0) void update(!location.search);
form.addEventListener('input', () => update());
