export { defineFigure, type Calls, type Context, type Drawing, type Figure } from './figure.ts';
export { field, type Field } from './fields.ts';
export { h, type Child, type Part } from './part.ts';
export { remembering } from './remember.ts';
export { stage } from './stage.ts';
export { BEZIER_LINKS, type Style, type Tone } from './style.ts';

export { button, checkbox, menu, segmented, slider, stepper } from './display/controls.ts';
export * from './display/layout.ts';
export * from './display/matrix.ts';
export * from './display/numbers.ts';
export * from './display/solve-steps.ts';
export { spokenContent, symbol, tinted, words, type Content, type Text } from './display/text.ts';

export { graph, type Graph } from './view/graph.ts';
export { plane, type Plane } from './view/plane.ts';
export { perspective, type Perspective } from './view/perspective.ts';
export type { Finish, Paint } from './view/scene.ts';
export { pointButtons } from './view/point-buttons.ts';
export { space, viewFields, type Space } from './view/space.ts';
export { clamp, rangeOf, snapTo, steadyRange, type Range } from './view/viewport.ts';
