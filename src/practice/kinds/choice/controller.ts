import { fieldsOf, type Start } from '../../live/controller.ts';
import { judge, type ChoiceSpec } from './judge.ts';

export const start: Start<ChoiceSpec> = (form, spec) => ({ check: () => judge(spec, fieldsOf(form)) });
