import type { AnyGoal } from '../goal.ts';

const modules = {
  ...import.meta.glob<AnyGoal>(['./*.ts', '!./_*'], { import: 'default' }),
  ...import.meta.glob<AnyGoal>(['/goals/*.ts', '!/goals/_*'], { import: 'default' }),
};

/** The package's goals, then those in the project's own goals/ folder. */
export const goalLoaders = new Map(
  Object.entries(modules).map(([path, load]) => [path.replace(/^.*\/|\.ts$/g, ''), load]),
);
