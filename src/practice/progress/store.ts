import { store, stored, storedNames, storageKey, unstore } from '../../kit/live/storage.ts';
import { parseAttempt, VERSION, type Attempt } from './record.ts';

// Each exercise has a key of its own, so two tabs never write over each other's work.
const PREFIX = 'exercise:';

/** What storage refused. It lasts as long as the page, and can still be exported. */
const unsaved = new Map<string, Attempt>();
const listeners: ((id?: string) => void)[] = [];

export const loadAttempt = (id: string): Attempt | undefined =>
  unsaved.get(id) ?? parseAttempt(stored(PREFIX + id));

/** False if the browser would not keep it. */
export function saveAttempt(id: string, attempt: Attempt): boolean {
  const isKept = store(PREFIX + id, JSON.stringify({ version: VERSION, ...attempt }));
  if (isKept) unsaved.delete(id);
  else unsaved.set(id, attempt);
  return isKept;
}

export function allAttempts(): Map<string, Attempt> {
  const ids = [...storedNames(PREFIX).map((name) => name.slice(PREFIX.length)), ...unsaved.keys()].sort();
  return new Map(
    ids.flatMap((id) => [loadAttempt(id) ?? []].flat().map((attempt) => [id, attempt] as const)),
  );
}

export function clearAttempts(): void {
  storedNames(PREFIX).forEach(unstore);
  unsaved.clear();
}

/** Hears of changes that a page did not make by itself: another tab's, an import, or clearing. No id means all. */
export function onOutsideChange(listener: (id?: string) => void): void {
  listeners.push(listener);
  addEventListener('storage', ({ key }) => {
    if (key === null) listener();
    else if (key.startsWith(storageKey(PREFIX))) listener(key.slice(storageKey(PREFIX).length));
  });
  addEventListener('pageshow', ({ persisted }) => persisted && listener());
}

export const announceChange = (): void => listeners.forEach((listener) => listener());
