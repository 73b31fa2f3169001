declare module 'virtual:splinebook/course' {
  type Entry = import('./contents.ts').Entry;
  export const options: import('./options.ts').Options;
  /** With a slash at each end. */
  export const base: string;
  export const entries: Entry[];
  export const parts: { title: string; entries: Entry[] }[];
  export const tools: { route: string; title: string }[];
  /** The drills that a worksheet starts with. */
  export const taughtDrills: string[];
  /** The names of these files in public/, where the course has them. */
  export const publicFiles: { card?: string; manifest?: string };
  /** The route of the one page that is being packed for a learning platform. */
  export const packed: string | undefined;
  export const isPreview: boolean;
  /** In a build, the file in which pages declare their needs. */
  export const needsFile: string | undefined;
  /** Where pages put the variants of their questions. */
  export const variantsFolder: string;
  /** Placeholders, in a site that can be read offline. */
  export const downloadSize: string | undefined;
  export const stamp: string | undefined;
  export const loaders: Record<string, () => Promise<import('astro').MDXInstance<object>>>;
}

declare module 'virtual:splinebook/search' {
  const entries: import('../compiler/course/search-entries.ts').SearchEntry[];
  export default entries;
}

declare module 'virtual:splinebook/fonts' {
  /** The addresses of the fonts that every page needs at once. */
  const urls: string[];
  export default urls;
}

declare module 'virtual:splinebook/cell-worker' {
  /** The address of the script that runs code cells. */
  const url: string;
  export default url;
}

declare module 'virtual:splinebook/figures' {
  const figures: import('../kit/registry.ts').Registry<import('../kit/figure.ts').AnyFigure>;
  export default figures;
}

declare module 'virtual:splinebook/goals' {
  const goals: import('../kit/registry.ts').Registry<import('../practice/goal.ts').AnyGoal>;
  export default goals;
}

declare module 'virtual:splinebook/drills' {
  const drills: import('../kit/registry.ts').Registry<import('../practice/drill.ts').Drill>;
  export default drills;
}

declare module 'virtual:splinebook/tasks' {
  const tasks: import('../kit/registry.ts').Registry<import('../practice/task.ts').AnyTask>;
  export default tasks;
}

declare namespace App {
  interface Locals {
    /** See components/internal/ScriptedInnerTag.astro. */
    innerTags?: { props: Record<string, unknown>; html: string }[];
  }
}
