declare module 'virtual:splinebook/course' {
  type Entry = import('./contents.ts').Entry;
  export const options: Required<import('./options.ts').SplinebookOptions>;
  /** With a slash at each end. */
  export const base: string;
  export const entries: Entry[];
  export const parts: { title: string; entries: Entry[] }[];
  export const tools: { route: string; title: string }[];
  export const loaders: Record<string, () => Promise<import('astro').MDXInstance<object>>>;
}

declare module 'virtual:splinebook/search' {
  const entries: import('../markdown/search-entries.ts').SearchEntry[];
  export default entries;
}

declare module 'virtual:splinebook/fonts' {
  /** The addresses of the fonts that every page needs at once. */
  const urls: string[];
  export default urls;
}
