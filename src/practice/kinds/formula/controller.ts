import { readingOf } from '../../answers/reading.ts';
import type { Start } from '../../live/controller.ts';
import { startField } from '../typed/field.ts';
import type { TypedSpec } from '../typed/judge.ts';
import { judge } from './judge.ts';

export const start: Start<TypedSpec> = (form, spec) => startField(form, spec, judge, readingOf);
