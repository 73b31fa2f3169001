import { expect, test } from 'vitest';
import { readLink, writeLink } from '../../src/kit/share/link.ts';

const DATA = { name: 'Bézier ??>>~~' };
const LINK = `#v=1&data=${Buffer.from(JSON.stringify(DATA)).toString('base64url')}`;

test('a link is JSON in base64url, and an anchor is no link', () =>
  expect([writeLink(DATA), readLink(LINK), readLink('#section')]).toEqual([LINK, DATA, undefined]));

test.each([
  [LINK.replace('v=1', 'v=2'), 'a newer version'],
  [LINK.replace('v=1&', ''), 'cut short'],
  [LINK.slice(0, -4), 'cut short'],
  [writeLink([1]), 'cut short'],
])('%s is refused with its cause', (link, cause) => expect(() => readLink(link)).toThrow(cause));
