import { storageKey, store, stored } from '../../kit/live/storage.ts';
import type { Keeper } from '../../practice/live/exercise.ts';
import { parseAttempt, VERSION, type Attempt } from '../../practice/progress/record.ts';
import { studentKey } from '../student.ts';

/** One page's answers, kept apart for each student who uses the browser. */
export class Work implements Keeper {
  student = '';
  /** Hears of each attempt that is saved. */
  saved: (isChecked: boolean) => void = () => {};
  private readonly sheet: string;
  /** What storage refused. It can still be handed in. */
  private readonly unsaved = new Map<string, Attempt>();

  constructor(sheet: string) {
    this.sheet = sheet;
  }

  nameOf(id: string): string {
    return `work:${this.sheet}:${encodeURIComponent(studentKey(this.student).toWellFormed())}:${id}`;
  }

  load(id: string): Attempt | undefined {
    return this.unsaved.get(this.nameOf(id)) ?? parseAttempt(stored(this.nameOf(id)));
  }

  save(id: string, attempt: Attempt): boolean {
    const isKept = store(this.nameOf(id), JSON.stringify({ version: VERSION, ...attempt }));
    if (isKept) this.unsaved.delete(this.nameOf(id));
    else this.unsaved.set(this.nameOf(id), attempt);
    this.saved(attempt.state !== 'open');
    return isKept;
  }

  /** Hears of what another tab saves for this student. */
  onOutsideChange(listener: (id: string) => void): void {
    addEventListener('storage', ({ key }) => {
      const prefix = storageKey(this.nameOf(''));
      if (key?.startsWith(prefix)) listener(key.slice(prefix.length));
    });
  }
}
