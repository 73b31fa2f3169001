import type { Start } from '../../live/controller.ts';
import { NOT_JUDGED } from '../../verdict.ts';

export const start: Start<object> = () => ({ check: () => NOT_JUDGED });
