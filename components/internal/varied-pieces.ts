// The markup of what changes with a question's variables, for each of its variants.
import { TexError, Typesetter } from '../../src/compiler/tex/typeset.ts';
import type { VariedContent } from '../../src/compiler/tree/exercise-tags.ts';
import { Fault, together } from '../../src/compiler/tree/faults.ts';
import type { Layout } from '../../src/engine/index.ts';
import { PropError } from '../../src/kit/fields.ts';
import { h } from '../../src/kit/part.ts';
import { toMarkup } from '../../src/kit/static.ts';
import { inVariant, withVariables } from '../../src/practice/variables.ts';
import type { Placed } from '../props.ts';
import { faultAt } from './at-tag.ts';
import { asPlainData, drawFigure, figureFor, liveAttributes, liveIdOf } from './draw-figure.ts';
import type { ReadExercise } from './read-exercise.ts';

type Piece = VariedContent['pieces'][number];

function typesetterFor({ macros, definitions }: VariedContent): Typesetter {
  const typesetter = new Typesetter(macros);
  for (const source of definitions) {
    try {
      typesetter.html(source, true, 'mathml');
    } catch (error) {
      // It is reported where it stands.
      if (!(error instanceof TexError)) throw error;
    }
  }
  return typesetter;
}

export class VariedPieces {
  /** The figures among them, as needs. */
  readonly figures = new Set<string>();
  private readonly exercise: ReadExercise;
  private readonly layout: Layout;
  private readonly typesetter?: Typesetter;

  constructor(exercise: ReadExercise, layout: Layout) {
    this.exercise = exercise;
    this.layout = layout;
    this.typesetter = exercise.varied && typesetterFor(exercise.varied);
  }

  /** For each variant, the markup of each piece. */
  async markup(): Promise<string[][]> {
    const { all, faults } = await this.make();
    if (faults.length > 0) throw together(faults);
    return all;
  }

  /** The first fault of every piece that has one. */
  async faults(): Promise<Fault[]> {
    return (await this.make()).faults;
  }

  private async make(): Promise<{ all: string[][]; faults: Fault[] }> {
    const { variants, varied } = this.exercise;
    const all: string[][] = variants.map(() => []);
    const faults: Fault[] = [];
    for (const piece of varied?.pieces ?? []) {
      for (const [i, { values }] of variants.entries()) {
        try {
          all[i].push(await this.markupOf(piece, i));
        } catch (error) {
          const fault =
            error instanceof Fault
              ? error
              : faultAt('', piece.source, error instanceof TexError ? new PropError(error.message) : error);
          const isNamed = fault.problem.includes('in variant');
          faults.push(
            new Fault(
              fault.file,
              fault,
              fault.problem.replace(/^(<\w+>: )?/, (tag) => tag + (isNamed ? '' : inVariant(i, values))),
            ),
          );
          break;
        }
      }
    }
    return { all, faults };
  }

  /** A value beside a macro that stands for ½ would read as a mixed number. */
  private withDots(tex: string): string {
    const startsWithNumber = (macro: string): boolean => {
      try {
        return /<semantics>(<(mrow|mstyle)[^>]*>)*<(mn|mfrac)\b/.test(
          this.typesetter?.html(macro, false, 'mathml') ?? '',
        );
      } catch {
        return false;
      }
    };
    return tex.replace(/(\\var\{[^{}]*\})\s*(\\(?!var\b)[a-zA-Z]+)/g, (both, use: string, macro: string) =>
      startsWithNumber(macro) ? `${use} \\cdot ${macro}` : both,
    );
  }

  private async markupOf(piece: Piece, variant: number): Promise<string> {
    const { kind, spec, variants } = this.exercise;
    const { values } = variants[variant];
    if ('figure' in piece) {
      const props = asPlainData(withVariables(piece.figure, values, variant)) as Placed;
      const figure = await figureFor(props);
      const drawn = drawFigure(figure, props, liveIdOf(props), this.layout);
      const live = h('spline-figure', liveAttributes(props, figure), drawn);
      this.figures.add(`figures/${props.figure}`);
      return toMarkup([
        h('figure', { 'data-figure': String(props.figure), id: props.id as string | undefined }, live),
      ]);
    }
    // In prose, a variable that is text stays text.
    const words = piece.kind === 'command' && values[piece.tex.slice('\\var{'.length, -1).trim()];
    if (typeof words === 'string') return toMarkup([h('span', {}, words)]);
    const tex = kind.variation?.fill(this.withDots(piece.tex), spec, variant, values) ?? '';
    return this.typesetter?.html(tex, piece.kind === 'display') ?? '';
  }
}
