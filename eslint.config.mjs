import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point one way: components → course → practice, playground → kit → engine. */
const mayNotImport = (files, folders, others = []) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `(^|/)(${folders.join('|')})/`,
            message: 'Imports point one way: see docs/architecture.md.',
          },
          ...others,
        ],
      },
    ],
  },
});

const ABOVE = ['components', 'content', 'site', 'markdown', 'cli', 'course', 'homework'];
const ABOVE_KIT = [...ABOVE, 'practice', 'playground'];

export default defineConfig(
  { ignores: ['dist', 'lib', '.astro', '.scratch', 'test/promises/*/course'] },
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts', 'components/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  mayNotImport(
    ['src/engine/**'],
    [...ABOVE_KIT, 'kit'],
    [{ regex: '^(d3|node:)', message: 'The engine is pure mathematics.' }],
  ),
  { files: ['src/engine/**'], rules: { 'no-restricted-globals': ['error', 'window', 'document'] } },
  mayNotImport(['src/kit/**'], ABOVE_KIT),
  // A lesson's code uses the platform as an instructor's does, and never another lesson's folder.
  mayNotImport(
    ['src/course/**'],
    [...ABOVE, 'engine', 'practice', 'playground', 'live'],
    [
      {
        regex: '^\\.\\./\\.\\./(?!_shared/|\\.\\./kit/spline/)',
        message: 'What several lessons use goes in _shared/.',
      },
    ],
  ),
  { files: ['src/course/**'], rules: { 'no-restricted-globals': ['error', 'window', 'document'] } },
  mayNotImport(
    ['components/**', 'src/markdown/**', 'src/site/**', 'src/cli/**', 'src/import/**', 'src/homework/**'],
    ['course', 'content'],
  ),
  mayNotImport(['src/practice/**', 'src/playground/**'], ABOVE),
);
