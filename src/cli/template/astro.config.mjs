import { defineConfig } from 'astro/config';
import splinebook from 'splinebook';

export default defineConfig({
  integrations: [
    splinebook({
      title: 'My course',
      language: 'en',
      // TeX macros for every lesson, such as { '\\R': '\\mathbb{R}' }.
      macros: {},
      // The matrix layout that readers see first: 'columns', 'rows' or 'ascending'.
      layout: 'columns',
    }),
  ],
});
