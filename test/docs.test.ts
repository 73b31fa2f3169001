import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PROPS } from '../components/props.ts';
import * as engine from '../src/engine/index.ts';
import { findItems } from '../src/compiler/sources/catalogue.ts';
import { filesIn } from '../src/system/files.ts';
import { componentName } from '../src/kit/figure.ts';

test('the engine’s page documents every export', () => {
  const page = readFileSync('docs/engine.md', 'utf8');
  expect(Object.keys(engine).filter((name) => !new RegExp(`\`${name}[\`(]`).test(page))).toEqual([]);
});

test('the guide shows every component, and its galleries every lesson’s figures', () => {
  const guide = filesIn('content/guide', /\.mdx$/)
    .map((name) => readFileSync(`content/guide/${name}`, 'utf8'))
    .join();
  const inGalleries = [...guide.matchAll(/<Gallery of="(.*?)"/g)].flatMap(([, lessons]) =>
    lessons.split(' '),
  );
  const figures = [...findItems({ packageRoot: '.', root: '.' }).values()].filter(
    ({ kind, lesson }) => kind === 'figures' && !inGalleries.includes(lesson),
  );
  const names = [...Object.keys(PROPS), ...figures.map(({ name }) => componentName(name))];
  expect(names.filter((name) => !new RegExp(`<${name}\\b`).test(guide))).toEqual([]);
});
