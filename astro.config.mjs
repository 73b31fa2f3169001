import { defineConfig } from 'astro/config';
import splinebook from './src/site/integration.ts';

export default defineConfig({
  integrations: [splinebook({ title: 'Splinebook' })],
});
