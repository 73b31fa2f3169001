import type { Outcome } from './run.ts';
import type { Reply, Request } from './worker.ts';

const SECONDS = 3;

export interface Run extends Outcome {
  printed: string[];
}

/** Runs code in a fresh worker, which is ended when it finishes or has had its time. */
export function runInWorker(request: Request): Promise<Run> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const printed: string[] = [];
  let timer = 0;
  return new Promise((resolve) => {
    const finish = (outcome: Partial<Outcome>): void => {
      clearTimeout(timer);
      worker.terminate();
      resolve({ state: 'wrong', message: '', lines: [], reference: [], dots: [], ...outcome, printed });
    };
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      if ('printed' in data) printed.push(data.printed);
      else if ('outcome' in data) finish(data.outcome);
      else
        timer = window.setTimeout(
          () =>
            finish({ message: `It was stopped after ${SECONDS} seconds. Is there a loop that never ends?` }),
          SECONDS * 1000,
        );
    });
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      finish({
        state: 'open',
        message: 'The code could not be run. Check your connection, reload the page, and try again.',
      });
    });
    worker.postMessage(request);
  });
}
