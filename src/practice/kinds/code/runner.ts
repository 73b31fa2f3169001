import type { Outcome } from './run.ts';
import { ENDINGS, Sandbox, SECONDS } from './sandbox.ts';
import type { Request } from './worker.ts';

export interface Run extends Outcome {
  printed: string[];
}

/** Runs a cell in a fresh worker, which is ended when it finishes or has had its time. */
export function runInWorker(request: Request): Promise<Run> {
  const printed: string[] = [];
  return new Promise((resolve) => {
    const finish = (outcome: Partial<Outcome>): void => {
      sandbox.close();
      resolve({
        state: 'wrong',
        score: 0,
        message: '',
        lines: [],
        reference: [],
        dots: [],
        ...outcome,
        printed,
      });
    };
    const sandbox = new Sandbox(
      request,
      SECONDS,
      (reply) =>
        'printed' in reply ? printed.push(reply.printed) : 'outcome' in reply && finish(reply.outcome),
      (ending) => finish({ state: ending === 'unstarted' ? 'open' : 'wrong', message: ENDINGS[ending] }),
    );
  });
}
