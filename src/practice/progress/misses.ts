import { store, stored } from '../../kit/live/storage.ts';
import { isObject } from './record.ts';

const KEY = 'missed-drills';
const MOST = 3;

/** For each kind of drill, how many more times it has been wrong than right, up to three. */
export function loadMisses(): Map<string, number> {
  try {
    const parsed: unknown = JSON.parse(stored(KEY) ?? '{}');
    return new Map(
      isObject(parsed) ? Object.entries(parsed).map(([kind, count]) => [kind, Number(count) || 0]) : [],
    );
  } catch {
    return new Map();
  }
}

export function noteOutcome(kind: string, isRight: boolean): void {
  const misses = loadMisses();
  misses.set(kind, Math.min(MOST, Math.max(0, (misses.get(kind) ?? 0) + (isRight ? -1 : 1))));
  store(KEY, JSON.stringify(Object.fromEntries(misses)));
}

export const clearMisses = (): boolean => store(KEY, '{}');
