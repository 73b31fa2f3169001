import { runCell, type Outcome } from './run.ts';
import type { TaskName } from './tasks.ts';

export interface Request {
  code: string;
  task?: TaskName;
}

export type Reply = { started: true } | { printed: string } | { outcome: Outcome };

// The student's code gets no way to send messages of its own, or it could flood the page.
const reply: (message: Reply) => void = self.postMessage.bind(self);
self.postMessage = (): void => {};

self.addEventListener('message', ({ data: { code, task } }: MessageEvent<Request>) => {
  reply({ started: true });
  reply({ outcome: runCell(code, task, (printed) => reply({ printed })) });
});
