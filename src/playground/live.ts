// Connects the playground to the page round it: files, the clipboard, links and storage.
import type { AnyFigure, AnyState } from '../kit/figure.ts';
import { onClick } from '../kit/live/clicks.ts';
import { copy, download } from '../kit/live/files.ts';
import { mount } from '../kit/live/mount.ts';
import { askToKeep, storageKey, store, stored } from '../kit/live/storage.ts';
import { DamagedLink, readLink, writeLink } from '../kit/share/link.ts';
import { curveOf } from './curves.ts';
import { checkSize, fromDocument, readDrawing, Refusal, toDocument, type Drawing } from './document.ts';
import { fitted } from './edits.ts';
import { MOST_SAMPLES, toCsv } from './export/csv.ts';
import { toScript } from './export/script.ts';
import { toSvg } from './export/svg.ts';
import { playground } from './figure.ts';
import type { Import } from './import/index.ts';

const STORAGE = 'playground';

const find = <T extends HTMLElement = HTMLInputElement>(selector: string): T =>
  document.querySelector(`.playground ${selector}`) as T;
const root = find<HTMLElement>('#playground');
const session = mount(root, playground as unknown as AnyFigure, {});
const drawing = (): Drawing => session.state as unknown as Drawing;
const asState = (value: Drawing): AnyState => ({ ...value });

function tell(role: 'status' | 'alert', message: string): void {
  for (const line of document.querySelectorAll('.messages > p'))
    line.textContent = line.role === role ? message : '';
}

/** Runs an action that may be refused. A refusal changes nothing, and is explained. */
async function attempt(failure: string, action: () => string | Promise<string>): Promise<void> {
  try {
    const report = await action();
    // An action with nothing to say leaves the last message standing.
    if (report) tell('status', report);
  } catch (error) {
    if (error instanceof SyntaxError) tell('alert', `${failure} It is damaged.`);
    else if (error instanceof Refusal || error instanceof DamagedLink)
      tell('alert', `${failure} ${error.message}`);
    else throw error;
  }
}

let saved = session.state;

function save(): void {
  if (session.state === saved) return;
  saved = session.state;
  askToKeep();
  if (!store(STORAGE, JSON.stringify(toDocument(drawing())))) {
    tell(
      'alert',
      'The browser’s storage is blocked or full, so this will be gone when you leave. Export the JSON document to keep it.',
    );
  }
}

const importer = (): Promise<typeof import('./import/index.ts')> =>
  import('./import/index.ts').catch(() =>
    Promise.reject(
      new Refusal('The importer could not be loaded. Check your connection, and reload the page.'),
    ),
  );

function takeIn({ drawing: imported, report }: Import): string {
  session.set(asState(imported));
  save();
  return report;
}

const importPaste = (text: string): Promise<void> =>
  attempt('The pasted text was not imported.', async () =>
    takeIn((await importer()).importText(text, drawing())),
  );

const importFile = (file: File): Promise<void> =>
  attempt(`${file.name} was not imported.`, async () => {
    checkSize(file.size);
    const bytes = await file.arrayBuffer().catch(() => Promise.reject(new Refusal('It could not be read.')));
    return takeIn((await importer()).importBytes(new Uint8Array(bytes), drawing()));
  });

/** A link holds a whole document, or the spline of a lesson's figure. */
function followLink(): string {
  const data = readLink(location.hash);
  if (!data) return '';
  const opened = 'spline' in data ? readDrawing({ ...(data.spline as AnyState) }) : fromDocument(data);
  session.set(asState('spline' in data ? { ...opened, ...fitted(opened) } : opened));
  // From here on the work is saved, and a reload must not bring the link back over it.
  history.replaceState(null, '', location.pathname);
  save();
  return 'Opened the link. Undo brings back what was here before.';
}

function exportAs(format: string): string {
  if (format === 'json') download('spline.json', JSON.stringify(toDocument(drawing())), 'application/json');
  else if (drawing().points.length < 2) throw new Refusal('A curve needs at least 2 points.');
  else if (format === 'svg') download('spline.svg', toSvg(drawing(), curveOf(drawing())), 'image/svg+xml');
  else if (format === 'js') download('spline.js', toScript(curveOf(drawing())), 'text/javascript');
  else if (!find('[name=samples]').validity.valid)
    throw new Refusal(`The number of samples must be a whole number from 2 to ${MOST_SAMPLES}.`);
  else
    download(
      'spline.csv',
      toCsv(
        curveOf(drawing()),
        find('[name=samples]').valueAsNumber,
        find('[name=spacing]').value as 't' | 'distance',
      ),
      'text/csv',
    );
  return `Exported spline.${format}.`;
}

async function shareLink(): Promise<string> {
  const field = find('[name=link]');
  field.value = location.origin + location.pathname + writeLink(toDocument(drawing()));
  field.hidden = false;
  const warning =
    field.value.length > 8000 ? ' It is very long, so some apps may cut it. The JSON document is safer.' : '';
  return ((await copy(field.value)) ? 'Copied the link.' : 'Copy the link from the field.') + warning;
}

function restore(): string {
  const text = stored(STORAGE);
  if (text) session.restart(session.host.start, (saved = asState(fromDocument(Object(JSON.parse(text))))));
  return '';
}

/** Another tab has saved. Taking its work on keeps this tab's next save from writing over it. */
function follow(): string {
  const text = stored(STORAGE);
  if (!text || text === JSON.stringify(toDocument(saved as unknown as Drawing))) return '';
  session.set(asState(fromDocument(Object(JSON.parse(text)))));
  saved = session.state;
  return 'This now shows your work from another tab. Undo brings back what was here before.';
}

const picker = find('[type=file]');
async function importPicked(): Promise<void> {
  if (picker.files?.[0]) await importFile(picker.files[0]);
  picker.value = '';
}

picker.addEventListener('change', importPicked);
onClick('[data-import]', () => importPaste(find('textarea').value));
onClick('[data-export]', ({ dataset }) =>
  attempt('Nothing was exported.', () => exportAs(dataset.export ?? '')),
);
onClick('[data-share]', () => attempt('', shareLink));
onClick('.messages', () => tell('status', ''));
document.addEventListener('paste', (event) => {
  if ((event.target as Element).closest?.('input, textarea')) return;
  const [file] = event.clipboardData?.files ?? [];
  const text = event.clipboardData?.getData('text');
  void (text || !file ? importPaste(text ?? '') : importFile(file));
});
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  const [file] = event.dataTransfer?.files ?? [];
  if (!file && (event.target as Element).closest?.('input, textarea')) return;
  event.preventDefault();
  void (file ? importFile(file) : importPaste(event.dataTransfer?.getData('text') ?? ''));
});
root.addEventListener('figure-settled', save);
addEventListener('pagehide', save);
const followOtherTab = (): Promise<void> =>
  attempt('Your work from another tab could not be opened.', follow);
addEventListener('storage', ({ key }) => key === storageKey(STORAGE) && followOtherTab());
addEventListener('pageshow', ({ persisted }) => persisted && followOtherTab());
const openLink = (): Promise<void> =>
  attempt('The link could not be opened, and your own work is unchanged.', followLink);
addEventListener('hashchange', openLink);

void attempt('Your saved work could not be opened.', restore);
if (location.hash) void openLink();
// A file may have been chosen before this script arrived.
void importPicked();
root.toggleAttribute('data-live', true);
