import { isKnownVersion, isObject, readAttempt, VERSION, type Attempt } from './record.ts';

const FORMAT = 'splinebook-progress';
/** More would fill the browser's storage, and new answers could then not be kept. */
const MOST = { exercises: 2000, characters: 2_000_000 };

export class DamagedProgress extends Error {}

export const writeProgress = (attempts: Map<string, Attempt>): string =>
  JSON.stringify({ format: FORMAT, version: VERSION, exercises: Object.fromEntries(attempts) }, null, 2);

/** Reads the whole file or none of it. */
export function readProgress(text: string): Map<string, Attempt> {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw new DamagedProgress('It is not valid JSON, and may have been cut short.');
  }
  if (!isObject(parsed) || parsed.format !== FORMAT || !isObject(parsed.exercises))
    throw new DamagedProgress('It is not a progress file.');
  if (!isKnownVersion(parsed.version)) {
    throw new DamagedProgress(
      `It has version ${JSON.stringify(parsed.version)}, and this site reads versions 1 and ${VERSION}.`,
    );
  }
  if (
    Object.keys(parsed.exercises).length > MOST.exercises ||
    JSON.stringify(parsed).length > MOST.characters
  )
    throw new DamagedProgress('It is over the limit of 2,000 exercises and 2 million characters.');
  const entries = Object.entries(parsed.exercises).map(([id, value]) => {
    const attempt = readAttempt(value);
    if (!attempt) throw new DamagedProgress(`Its entry for “${id.slice(0, 60)}” is damaged.`);
    return [id, attempt] as const;
  });
  return new Map(entries);
}

/** Of two attempts at one exercise, the file's is taken, unless the browser's own has earned more. */
export const merged = (own: Attempt | undefined, imported: Attempt): Attempt =>
  own && own.best > imported.best ? own : imported;
