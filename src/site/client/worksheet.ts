import drills from 'virtual:splinebook/drills';
import { render } from '../../kit/render.ts';
import { worksheet, type Worksheet } from '../../practice/drills/worksheet.ts';
import { setAddress } from './address.ts';

const form = document.querySelector('.worksheet form') as HTMLFormElement;
const holder = document.querySelector('.sheets') as HTMLElement;
const fields = [...form.querySelectorAll('input')];

let latest: FormData;

async function update(): Promise<void> {
  const data = (latest = new FormData(form));
  const kinds = await Promise.all(data.getAll('kind').map((name) => drills.load(String(name))));
  if (data !== latest) return;
  const faulty = fields.find((field) => !field.validity.valid);
  const problem = faulty
    ? `${faulty.labels?.[0].textContent.trim()} must be a whole number from ${faulty.min} to ${faulty.max}.`
    : kinds.length === 0
      ? 'Tick at least one kind of problem.'
      : '';
  (form.querySelector('[role=alert]') as Element).textContent = problem;
  if (problem) return;
  const [seed, each, sheets] = ['seed', 'each', 'sheets'].map((name) => Number(data.get(name)));
  render(holder, worksheet({ seed, each, sheets, kinds, key: holder.dataset.key as Worksheet['key'] }));
  setAddress(`?${new URLSearchParams([...data] as string[][])}`);
}

const asked = new URLSearchParams(location.search);
for (const field of fields.filter(({ name }) => asked.has(name))) {
  if (field.type === 'checkbox') field.checked = asked.getAll(field.name).includes(field.value);
  else field.value = asked.get(field.name) ?? '';
}
if (asked.size > 0) void update();
form.addEventListener('input', update);
