import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point one way: components → figures, practice, playground → kit → engine. */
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

const ABOVE = ['components', 'content', 'site', 'markdown', 'cli'];
const ABOVE_KIT = [...ABOVE, 'figures', 'practice', 'playground'];

export default defineConfig(
  { ignores: ['dist', 'lib', '.astro', '.scratch'] },
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' },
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
  mayNotImport(['src/figures/**'], [...ABOVE, 'practice', 'playground', 'live']),
  { files: ['src/figures/**'], rules: { 'no-restricted-globals': ['error', 'window', 'document'] } },
  mayNotImport(['src/practice/**', 'src/playground/**'], ABOVE),
);
