import { BEZIER_LINKS } from 'splinebook/kit';

/** b₀ … b₃ keep the colours that they have on a cubic, and later points take the rest of the palette. */
export const LINKS = [...BEZIER_LINKS, 4, 5, 6, 7];
