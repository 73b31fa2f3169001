export { defineFigure, type Context, type Drawing, type Figure } from './figure.ts';
export { field, type Field } from './fields.ts';
export { h, type Child, type Part } from './part.ts';
export type { Style, Tone } from './style.ts';

export { button, checkbox, menu, segmented, slider, stepper } from './display/controls.ts';
export * from './display/layout.ts';
export * from './display/matrix.ts';
export * from './display/numbers.ts';
export * from './display/solve-steps.ts';
export { spokenContent, symbol, tinted, words, type Content, type Text } from './display/text.ts';

export { graph, type Graph } from './view/graph.ts';
export { plane, type Plane } from './view/plane.ts';
export { pointButtons } from './view/point-buttons.ts';
export { space, viewFields, type Space } from './view/space.ts';
export { clamp, rangeOf, snapTo, steadyRange, type Range } from './view/viewport.ts';
