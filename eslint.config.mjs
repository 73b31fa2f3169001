import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const mayNotImport = (files, patterns) => ({
  files,
  rules: {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-globals': ['error', 'window', 'document'],
  },
});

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
  // Which folder may import from which is checked by test/structure.test.ts.
  mayNotImport(['src/engine/**'], [{ regex: '^(d3|node:)', message: 'The engine is pure mathematics.' }]),
  mayNotImport(
    ['src/course/**'],
    [
      {
        regex: '^\\..*/(engine|practice|live)/',
        message: "A lesson's code uses the platform as an instructor's does, through splinebook/….",
      },
      {
        regex: '^\\.\\./\\.\\./(?!_shared/|\\.\\./kit/spline/)',
        message: 'What several lessons use goes in _shared/.',
      },
    ],
  ),
);
