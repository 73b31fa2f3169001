// A link carries JSON in its fragment: #v=1&data=<base64url>. It is only ever parsed as data.

export const LINK_VERSION = 1;
const LONGEST = 2_000_000;

export class DamagedLink extends Error {}

export function writeLink(data: unknown): string {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(data)), (byte) =>
    String.fromCharCode(byte),
  );
  return `#v=${LINK_VERSION}&data=${btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** The object in a fragment, or nothing if the fragment is only an anchor. */
export function readLink(fragment: string): Record<string, unknown> | undefined {
  if (!fragment.includes('=')) return undefined;
  const parameters = new URLSearchParams(fragment.slice(1));
  if (Number(parameters.get('v')) > LINK_VERSION)
    throw new DamagedLink('It was made by a newer version of this site.');
  try {
    if (parameters.get('v') !== String(LINK_VERSION) || fragment.length > LONGEST) throw new RangeError();
    const bytes = atob((parameters.get('data') ?? '').replaceAll('-', '+').replaceAll('_', '/'));
    const data = JSON.parse(new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))));
    if (Object.getPrototypeOf(data) !== Object.prototype) throw new TypeError();
    return data;
  } catch {
    throw new DamagedLink('It may have been cut short.');
  }
}
