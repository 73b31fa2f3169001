const RELEASE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::\d\d)?)?$/;

/** "2027-02-01" or "2027-02-01 09:00" as "2027-02-01 09:00", which sorts by time. Nothing, if it is no such moment. */
export function readRelease(text: unknown): string | undefined {
  const [, day, time = '00:00'] = RELEASE.exec(String(text)) ?? [];
  // Date would turn 30 February into 2 March.
  return new Date(`${day}T${time}Z`).toJSON()?.startsWith(day) ? `${day} ${time}` : undefined;
}

export const RELEASE_FORM = 'a date such as 2027-02-01, or 2027-02-01 09:00';

/** The clock in a time zone, in the same form. Swedish writes dates that way. */
export const clockIn = (timeZone: string, moment = new Date()): string =>
  moment.toLocaleString('sv-SE', { timeZone }).slice(0, 16);

export interface Schedule {
  draft?: boolean;
  release?: string;
}

/** Why a page is not published at `now`, or nothing if it is. */
export function holdOn({ draft, release }: Schedule, now: string): string | undefined {
  if (draft) return 'Draft';
  return release && release > now ? `Opens on ${release.replace(' 00:00', '')}` : undefined;
}
