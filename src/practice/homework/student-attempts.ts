import { storageKey, store, stored } from '../../kit/live/storage.ts';
import type { AttemptStore } from '../live/exercise.ts';
import { parseAttempt, VERSION, type Attempt } from '../progress/record.ts';
import { studentKey } from './student.ts';

/** One page's answers, kept apart for each student who uses the browser. */
export class StudentAttempts implements AttemptStore {
  student = '';
  /** Called after each attempt is saved. */
  saved: (isChecked: boolean) => void = () => {};
  private readonly route: string;
  /** What storage refused. It can still be handed in. */
  private readonly unsaved = new Map<string, Attempt>();

  constructor(route: string) {
    this.route = route;
  }

  nameOf(id: string): string {
    return `work:${this.route}:${encodeURIComponent(studentKey(this.student).toWellFormed())}:${id}`;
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

  /** Calls the listener when another tab saves an attempt of this student's. */
  onOutsideChange(listener: (id: string) => void): void {
    addEventListener('storage', ({ key }) => {
      const prefix = storageKey(this.nameOf(''));
      if (key?.startsWith(prefix)) listener(key.slice(prefix.length));
    });
  }
}
