import { render } from '../../kit/render.ts';
import type { DrillKind } from '../../practice/drills/index.ts';
import { worksheet } from '../../practice/drills/worksheet.ts';

const form = document.querySelector('.worksheet form') as HTMLFormElement;
const fields = [...form.querySelectorAll('input')];

function update(): void {
  const data = new FormData(form);
  const kinds = data.getAll('kind') as DrillKind[];
  const faulty = fields.find((field) => !field.validity.valid);
  const problem = faulty
    ? `${faulty.labels?.[0].textContent.trim()} must be a whole number from ${faulty.min} to ${faulty.max}.`
    : kinds.length === 0
      ? 'Tick at least one kind of problem.'
      : '';
  (form.querySelector('[role=alert]') as Element).textContent = problem;
  if (problem) return;
  render(
    document.querySelector('.sheets') as Element,
    worksheet({ seed: Number(data.get('seed')), each: Number(data.get('each')), kinds }),
  );
  history.replaceState(null, '', `?${new URLSearchParams([...data] as string[][])}`);
}

const asked = new URLSearchParams(location.search);
for (const field of fields.filter(({ name }) => asked.has(name))) {
  if (field.type === 'checkbox') field.checked = asked.getAll(field.name).includes(field.value);
  else field.value = asked.get(field.name) ?? '';
}
if (asked.size > 0) update();
form.addEventListener('input', update);
