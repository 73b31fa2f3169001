const NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega';

/** Each Greek letter, by its name in TeX. Unicode has them in this order, from α and from Α. */
export const GREEK = new Map(
  NAMES.split(' ').flatMap((name, i) => [
    [name, String.fromCharCode(0x3b1 + i)],
    [name[0].toUpperCase() + name.slice(1), String.fromCharCode(0x391 + i)],
  ]),
);
