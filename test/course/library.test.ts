import { expect, test } from 'vitest';
import { currentLibrary } from '../../scripts/library.mjs';
import { readLibrary } from '../../src/compiler/course/library.ts';

test('the library of terms and labels is current: if not, run "npm run library"', () => {
  expect(readLibrary('.')).toEqual(currentLibrary());
});
