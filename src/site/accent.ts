import { hsl, rgb, type RGBColor } from 'd3-color';

/** In each theme, the ground that is nearest to the ink: the shading of marked cells. */
const GROUNDS = { light: '#fdf0c4', dark: '#3a3420' };
const LEAST_CONTRAST = 4.6;

/** Relative luminance, as WCAG defines it. */
function luminance({ r, g, b }: RGBColor): number {
  const linear = (channel: number): number =>
    channel <= 10.31 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** The same hue, made only as much darker or lighter as it takes to be read on the ground. */
function readableOn(ground: string, colour: string, step: number): string {
  const shade = hsl(colour);
  const contrast = (): number => {
    const [a, b] = [shade.rgb(), rgb(ground)].map((each) => luminance(each) + 0.05);
    return Math.max(a / b, b / a);
  };
  while (contrast() < LEAST_CONTRAST) shade.l += step;
  return shade.formatHex();
}

/** The declarations that give the site this accent in both themes. Nothing, if it is no solid colour. */
export function accentStyle(colour: string): string | undefined {
  if (!rgb(colour).displayable() || rgb(colour).opacity < 1) return undefined;
  return `--accent-light:${readableOn(GROUNDS.light, colour, -0.01)};--accent-dark:${readableOn(GROUNDS.dark, colour, 0.01)}`;
}
