import { Fault } from '../../src/compiler/tree/faults.ts';
import { CurveError } from '../../src/engine/index.ts';
import { PropError } from '../../src/kit/fields.ts';
import { DrawError } from '../../src/kit/plot/figure.ts';

/** The file and the line of each frame of a stack trace. */
const framesOf = ({ stack = '' }: Error): { file: string; line: number }[] =>
  [...stack.matchAll(/([^\s(]+):(\d+):\d+\)?$/gm)].map(([, file, line]) => ({ file, line: Number(line) }));

/** The line of the lesson at which a plot's code failed. Whatever runs the module may have put lines in front of it. */
function lineOf({ cause, origin: { mark, markLine, drawLine } }: DrawError): number {
  const [marked] = mark ? framesOf(mark) : [];
  const failed =
    cause instanceof Error ? framesOf(cause).find(({ file }) => file === marked?.file) : undefined;
  return failed ? markLine + failed.line - marked.line : drawLine;
}

/** A bad prop as a fault at its tag, whose `source` is "file:line:column". Any other error is thrown again. */
export function faultAt(name: string, place: string | undefined, error: unknown): Fault {
  if (!(error instanceof PropError || error instanceof CurveError)) throw error;
  const { tag = name, source = place } = (error instanceof PropError && error.at) || {};
  const [, file = tag, line = 1, column = 1] = /^(.*):(\d+):(\d+)$/.exec(source ?? '') ?? [];
  if (error instanceof DrawError) return new Fault(file, lineOf(error), `<${tag}>: ${error.message}.`);
  return new Fault(
    file,
    { line: Number(line), column: Number(column) },
    `${tag && `<${tag}>: `}${error.message}`,
  );
}

/** Runs `read`, and reports a bad prop with the file and line of the tag. */
export function atTag<T>(tag: string, source: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw faultAt(tag, source, error);
  }
}
