import { Fault } from '../../src/compiler/tree/faults.ts';
import { CurveError } from '../../src/engine/index.ts';
import { PropError } from '../../src/kit/fields.ts';

/** A bad prop as a fault at its tag, whose `source` is "file:line:column". Any other error is thrown again. */
export function faultAt(tag: string, source: string | undefined, error: unknown): Fault {
  if (!(error instanceof PropError || error instanceof CurveError)) throw error;
  const [, file = tag, line = 1, column = 1] = /^(.*):(\d+):(\d+)$/.exec(source ?? '') ?? [];
  return new Fault(file, { line: Number(line), column: Number(column) }, `<${tag}>: ${error.message}`);
}

/** Runs `read`, and reports a bad prop with the file and line of the tag. */
export function atTag<T>(tag: string, source: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw faultAt(tag, source, error);
  }
}
