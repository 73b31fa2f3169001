import type { AnyFigure } from '../kit/figure.ts';

// The package's figures, then those in the project's own figures/ folder. Names with "_" are helpers.
const modules = {
  ...import.meta.glob<AnyFigure>(['./**/*.ts', '!./**/_*'], { import: 'default' }),
  ...import.meta.glob<AnyFigure>(['/figures/**/*.ts', '!/figures/**/_*'], { import: 'default' }),
};

const loaders = new Map(
  Object.entries(modules).map(([path, load]) => [path.replace(/^.*\/|\.ts$/g, ''), load]),
);

export const figureNames = [...loaders.keys()];

export async function loadFigure(name: string): Promise<AnyFigure> {
  const figure = await loaders.get(name)?.();
  if (!figure?.draw) throw new Error(`figures/${name}.ts must have "export default defineFigure({ … })".`);
  return figure;
}
