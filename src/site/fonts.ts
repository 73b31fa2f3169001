// Each font that nearly every page needs gets a small core, which holds the usual characters. The whole font is
// declared too, and a browser only fetches it for a character outside the core.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import subsetFont from 'subset-font';

const { resolve } = createRequire(import.meta.url);

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const PROSE = ` \u00a0${LETTERS}0123456789!"%&'()*+,-./:;=?[]éë–—‘’“”…×°−²³·`;
const SIGNS = ` \u00a0\u200b${LETTERS}0123456789!()*+,-./:;<=>?[]{}|−′⋅·×±≈≤≥…⋯∣∂∞→Δ∘°½ℓ↦˙∗`;
const BRACKETS = ' ()[]{}∣⎡⎢⎣⎤⎥⎦∑∫';

const SUBSET = { targetFormat: 'woff2', noHinting: true, keepFeatures: ['kern', 'liga'] } as const;

const serif = (weight: number, style: string): string =>
  resolve(`@fontsource/source-serif-4/files/source-serif-4-latin-${weight}-${style}.woff2`);
const katexFont = (name: string): string => resolve(`katex/dist/fonts/KaTeX_${name}.woff2`);

interface Face {
  family: string;
  file: string;
  core: string;
  weight?: number;
  style?: string;
}

const SERIFS: Face[] = [
  { family: 'Source Serif 4', file: serif(400, 'normal'), core: PROSE },
  { family: 'Source Serif 4', file: serif(600, 'normal'), core: PROSE, weight: 600 },
  { family: 'Source Serif 4', file: serif(400, 'italic'), core: ` ${LETTERS},-.?‘’“”–—é`, style: 'italic' },
];
const MATHS: Face[] = [
  { family: 'KaTeX_Main', file: katexFont('Main-Regular'), core: SIGNS },
  {
    family: 'KaTeX_Math',
    file: katexFont('Math-Italic'),
    core: ` ${LETTERS}αβγδεθκλμπστφω`,
    style: 'italic',
  },
  ...[1, 2, 3, 4].map((size) => ({
    family: `KaTeX_Size${size}`,
    file: katexFont(`Size${size}-Regular`),
    core: BRACKETS,
  })),
];

function fontFace({ family, weight = 400, style = 'normal' }: Face, url: string, range: string): string {
  return `@font-face{font-family:"${family}";font-weight:${weight};font-style:${style};font-display:swap;src:url("${url}") format("woff2");unicode-range:${range}}`;
}

/** The unicode-range of every character that passes the test. */
function rangeWhere(test: (sign: string) => boolean): string {
  const marks = Array.from({ length: 0x10000 }, (_, code) =>
    test(String.fromCharCode(code)) ? 'x' : ' ',
  ).join('');
  return [...marks.matchAll(/x+/g)]
    .map(({ index, 0: run }) => `U+${index.toString(16)}-${(index + run.length - 1).toString(16)}`)
    .join();
}

/** Whether a built file is a font that is fetched only for unusual characters. */
export const isWholeFont = (file: string): boolean => file.endsWith('.woff2') && !file.includes('/core-');

/** Writes the cores, a stylesheet with KaTeX's rules, and a module that lists the fonts to preload. */
export async function writeFonts(folder: string): Promise<string> {
  const urlOf = (file: string): string => `./${relative(folder, file).replaceAll('\\', '/')}`;
  const styles = resolve('katex/dist/katex.min.css');
  const rules = [
    readFileSync(styles, 'utf8')
      .replace(/@font-face\{[^}]*\}/g, (rule) =>
        MATHS.some(({ file }) => rule.includes(basename(file))) ? '' : rule,
      )
      .replace(/,url\([^)]*\.(woff|ttf)\) format\([^)]*\)/g, '')
      .replace(/url\((fonts\/[^)]*)\)/g, (_, path: string) => `url("${urlOf(join(dirname(styles), path))}")`),
  ];
  const preloaded: string[] = [];
  for (const face of [...SERIFS, ...MATHS]) {
    const whole = readFileSync(face.file);
    const name = `core-${createHash('sha1').update(whole).update(face.core).digest('hex').slice(0, 6)}.woff2`;
    if (!existsSync(join(folder, name))) {
      writeFileSync(join(folder, name), await subsetFont(whole, face.core, SUBSET));
    }
    // The two ranges never overlap: a character that the font lacks would otherwise fetch the whole of it in vain.
    const isInCore = (sign: string): boolean => face.core.includes(sign);
    const isInRest = (sign: string): boolean =>
      !isInCore(sign) && sign >= ' ' && (MATHS.includes(face) || sign <= 'ÿ');
    rules.push(
      fontFace(face, urlOf(face.file), rangeWhere(isInRest)),
      fontFace(face, `./${name}`, rangeWhere(isInCore)),
    );
    if (!face.family.includes('Size') && face !== SERIFS[2]) preloaded.push(name);
  }
  writeFileSync(join(folder, 'fonts.css'), rules.join('\n'));
  const imports = preloaded.map((name, i) => `import font${i} from './${name}?url';\n`).join('');
  writeFileSync(
    join(folder, 'fonts.js'),
    `import './fonts.css';\n${imports}export default [${preloaded.map((_, i) => `font${i}`)}];`,
  );
  return join(folder, 'fonts.js');
}
