import type { Shape } from '../../answers/read.ts';
import { readingOfGrid } from '../../answers/reading-grid.ts';
import type { Start } from '../../live/controller.ts';
import { startField } from './field.ts';
import { judge, type TypedSpec } from './judge.ts';

export const start: Start<TypedSpec<Shape>> = (form, spec) => startField(form, spec, judge, readingOfGrid);
