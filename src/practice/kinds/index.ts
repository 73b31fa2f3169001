// Every kind of exercise, under the tag that an author writes. A new kind is a folder and a line here.
export { Choice } from './choice/index.ts';
export { CodeCell } from './code/index.ts';
export { Construct } from './construct/index.ts';
export { Drill } from './drill/index.ts';
export { Formula } from './formula/index.ts';
export { Exercise } from './open/index.ts';
export { Question } from './question/index.ts';
export { Answer } from './typed/index.ts';
