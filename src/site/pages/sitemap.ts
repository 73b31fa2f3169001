import type { APIRoute } from 'astro';
import { base, entries, tools } from 'virtual:splinebook/course';

export const GET: APIRoute = ({ site }) => {
  const routes = new Set(['/', ...[...entries, ...tools].map(({ route }) => route)]);
  const urls = [...routes].map(
    (route) => `<url><loc>${new URL(base + route.slice(1), site).href.replaceAll('&', '&amp;')}</loc></url>`,
  );
  return new Response(
    `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls.join('\n')}\n</urlset>\n`,
    { headers: { 'Content-Type': 'application/xml' } },
  );
};
