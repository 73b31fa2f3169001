/** Keys carry the course's base path, so that two courses on one host keep apart. */
export const storageKey = (name: string): string =>
  `splinebook:${document.documentElement.dataset.base}:${name}`;

/** Nothing, if nothing is stored or storage is blocked. */
export function stored(name: string): string | undefined {
  try {
    return localStorage.getItem(storageKey(name)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** False if storage is blocked or full. */
export function store(name: string, value: string): boolean {
  try {
    localStorage.setItem(storageKey(name), value);
    return true;
  } catch {
    return false;
  }
}

/** The names of this course's stored items that start with `prefix`. */
export function storedNames(prefix: string): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(storageKey(prefix)) ? key.slice(storageKey('').length) : [],
    );
  } catch {
    return [];
  }
}

export const unstore = (name: string): void => localStorage.removeItem(storageKey(name));

let hasAsked = false;

/** Asks the browser not to clear this site's storage by itself. Some ask the reader, so call it once there is work to keep. */
export function askToKeep(): void {
  if (!hasAsked) void navigator.storage?.persist?.().catch(() => {});
  hasAsked = true;
}
