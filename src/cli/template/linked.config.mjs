import { defineConfig } from 'astro/config';
import splinebook from 'splinebook';

export default defineConfig({
  integrations: [
    splinebook({
      title: 'My course',
      // Or a selection in your own order, such as ['hermite-matrix', 'bezier', { lesson: 'nurbs', release: '2027-02-01' }].
      // While "npm start" runs, /guide/your-course/ lists the lessons and every option.
      lessons: 'all',
      author: '',
      institution: '',
    }),
  ],
});
