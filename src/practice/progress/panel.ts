import { count } from '../../kit/display/numbers.ts';
import { download } from '../../kit/live/files.ts';
import { decodeText } from '../../kit/text-file.ts';
import { DamagedProgress, merged, readProgress, writeProgress } from './file.ts';
import { clearMisses } from './misses.ts';
import { progress } from './store.ts';

const LARGEST_FILE = 5e6;

function tell(panel: Element, role: 'status' | 'alert', message: string): void {
  for (const line of panel.querySelectorAll('[role=status], [role=alert]'))
    line.textContent = line.role === role ? message : '';
}

export function exportProgress(): void {
  download('splinebook-progress.json', writeProgress(progress.all()), 'application/json');
}

export function clearProgress(panel: Element): void {
  if (
    !confirm('Clear all your answers and code for this course? Export them first if you may want them back.')
  )
    return;
  progress.clear();
  clearMisses();
  progress.announceChange();
  tell(panel, 'status', 'Your progress is cleared.');
}

export async function importProgress(panel: Element, file: File): Promise<void> {
  try {
    if (file.size > LARGEST_FILE) throw new DamagedProgress('It is larger than 5 MB, which is the limit.');
    const attempts = readProgress(decodeText(new Uint8Array(await file.arrayBuffer())));
    const refused = [...attempts].filter(
      ([id, attempt]) => !progress.save(id, merged(progress.load(id), attempt)),
    );
    progress.announceChange();
    if (refused.length === 0) tell(panel, 'status', `Imported ${count(attempts.size, 'exercise')}.`);
    else
      tell(
        panel,
        'alert',
        `The browser’s storage is blocked or full, so it could not keep ${count(refused.length, 'exercise')}. Keep the file.`,
      );
  } catch (error) {
    if (!(error instanceof DamagedProgress)) throw error;
    tell(panel, 'alert', `${file.name} was not imported. ${error.message} Your progress is unchanged.`);
  }
}
