import { store, stored, storedNames, storageKey, unstore } from '../../kit/live/storage.ts';
import { parseAttempt, VERSION, type Attempt } from './record.ts';

/** Attempts in the browser's storage. Each has a key of its own, so two tabs never write over each other's work. */
export class AttemptStore {
  /** What each key starts with, before the exercise's id. */
  prefix: string;
  /** Called after each attempt is saved. */
  saved: (attempt: Attempt) => void = () => {};
  /** What storage refused, by key. It lasts as long as the page, and can still be exported or handed in. */
  private readonly unsaved = new Map<string, Attempt>();
  private readonly listeners: ((id?: string) => void)[] = [];

  constructor(prefix: string) {
    this.prefix = prefix;
  }

  load(id: string): Attempt | undefined {
    return this.unsaved.get(this.prefix + id) ?? parseAttempt(stored(this.prefix + id));
  }

  /** False if the browser would not keep it. */
  save(id: string, attempt: Attempt): boolean {
    const isKept = store(this.prefix + id, JSON.stringify({ version: VERSION, ...attempt }));
    if (isKept) this.unsaved.delete(this.prefix + id);
    else this.unsaved.set(this.prefix + id, attempt);
    this.saved(attempt);
    return isKept;
  }

  /** The attempts at these exercises, by id. Without `ids`, all that there are. */
  all(ids?: readonly string[]): Map<string, Attempt> {
    const keys = (): string[] => [...storedNames(this.prefix), ...this.unsaved.keys()].sort();
    const entries = (ids ?? keys().map((key) => key.slice(this.prefix.length))).map((id) => [
      id,
      this.load(id),
    ]);
    return new Map(entries.filter((entry): entry is [string, Attempt] => entry[1] !== undefined));
  }

  clear(): void {
    storedNames(this.prefix).forEach(unstore);
    this.unsaved.clear();
  }

  /** Calls `listener` after another tab, an import or clearing has changed an attempt. No id means all of them. */
  onOutsideChange(listener: (id?: string) => void): void {
    this.listeners.push(listener);
    addEventListener('storage', ({ key }) => {
      if (key === null) listener();
      else if (key.startsWith(storageKey(this.prefix))) listener(key.slice(storageKey(this.prefix).length));
    });
    addEventListener('pageshow', ({ persisted }) => persisted && listener());
  }

  announceChange(): void {
    for (const listener of this.listeners) listener();
  }
}

/** The attempts at the lessons' exercises. Homework has a store for each student. */
export const progress = new AttemptStore('exercise:');
