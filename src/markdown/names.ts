/** "02-hermite-curves" gives "Hermite curves". */
export const sentenceCase = (name: string): string =>
  name
    .replace(/^\d+[-_. ]+/, '')
    .replace(/[-_]+/g, ' ')
    .replace(/^./, (letter) => letter.toUpperCase());

/** "natural-spline" gives "NaturalSpline". */
export const componentName = (figure: string): string =>
  figure.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());

/** "Bézier curves" gives "bezier-curves". */
export const slugOf = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\d]+/gu, '-')
    .replace(/^-|-$/g, '');
