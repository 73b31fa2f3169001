import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PROPS } from '../components/props.ts';
import * as engine from '../src/engine/index.ts';
import { figureNames } from '../src/figures/_registry.ts';
import { filesIn } from '../src/markdown/files.ts';
import { componentName } from '../src/markdown/names.ts';

test('the engine’s page documents every export', () => {
  const page = readFileSync('docs/engine.md', 'utf8');
  expect(Object.keys(engine).filter((name) => !new RegExp(`\`${name}[\`(]`).test(page))).toEqual([]);
});

test('the guide shows every component and figure', () => {
  const guide = filesIn('content/guide', /\.mdx$/)
    .map((name) => readFileSync(`content/guide/${name}`, 'utf8'))
    .join();
  expect(
    [...Object.keys(PROPS), ...figureNames.map(componentName)].filter(
      (name) => !new RegExp(`<${name}\\b`).test(guide),
    ),
  ).toEqual([]);
});
