import { base, needsFile } from 'virtual:splinebook/course';
import { declareNeeds } from '../../src/compiler/page/needs.ts';

/** Declares what the page that is being rendered needs. Call it as `need(Astro, 'figures/my-arch')`. */
export function need({ url }: { url: URL }, ...needs: string[]): void {
  const route = `/${decodeURI(url.pathname).slice(base.length)}/`.replace(/\/+$/, '/');
  declareNeeds(needsFile, route, needs);
}
