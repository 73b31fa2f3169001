// Lets the cells that have been run drive the figures that call their functions.
import { changedFields } from '../../../kit/fields.ts';
import type { Calls } from '../../../kit/figure.ts';
import type { CellResults } from '../../../kit/host.ts';
import type { FigureElement } from '../../../kit/live/element.ts';
import type { Session } from '../../../kit/live/session.ts';
import { ENDINGS, Sandbox, SECONDS } from './sandbox.ts';
import type { Cell } from './cell.ts';
import type { Reply } from './worker.ts';

class Driver {
  private readonly session: Session;
  private sandbox?: Sandbox;
  private pending?: { resolve(reply: Reply): void; reject(error: Error): void };
  /** The first calls of the last round. A new round starts only when the figure's first calls differ from these. */
  private asked = {};
  private isBusy = false;

  constructor(session: Session) {
    this.session = session;
    session.watchers.add(() => void this.follow());
  }

  private answer(): Promise<Reply> {
    return new Promise((resolve, reject) => (this.pending = { resolve, reject }));
  }

  async load(cells: Cell[]): Promise<void> {
    this.sandbox?.close();
    const sandbox = new Sandbox(
      { earlier: cells },
      SECONDS,
      (reply) => 'started' in reply || this.pending?.resolve(reply),
      // It stays ended until the next Run, so that a slow function is not tried on every move.
      (ending) => ((this.sandbox = undefined), this.pending?.reject(new Error(ENDINGS[ending]))),
    );
    [this.sandbox, this.asked, this.isBusy] = [sandbox, {}, true];
    await this.round(() => this.answer().then(() => undefined));
  }

  /** One round at a time. A change of the figure during a round starts another after it. */
  private async round(work: () => Promise<CellResults<unknown> | undefined>): Promise<void> {
    this.isBusy = true;
    const results = await work().catch((error: Error) => ({ fault: error.message }));
    this.isBusy = false;
    if (results) this.session.configure({ own: results });
    else await this.follow();
  }

  private async follow(): Promise<void> {
    const { figure, state } = this.session;
    if (this.isBusy || !this.sandbox || !figure.calls) return;
    const script = figure.calls(state);
    let step = script.next();
    if (Object.keys(changedFields({ first: step.value }, this.asked)).length === 0) return;
    this.asked = { first: step.value };
    await this.round(async () => {
      let isAnswered = false;
      while (!step.done) {
        const results = await this.call(step.value);
        isAnswered ||= results !== undefined;
        step = script.next(results);
      }
      return isAnswered ? { value: step.value } : {};
    });
  }

  private async call(calls: Calls): Promise<unknown[] | undefined> {
    this.sandbox?.send(calls);
    const reply = await this.answer();
    if ('fault' in reply) throw new Error(reply.fault);
    return 'results' in reply && reply.results ? JSON.parse(reply.results) : undefined;
  }
}

const drivers = new WeakMap<Session, Driver>();

export async function driveFigures(cells: Cell[]): Promise<void> {
  for (const element of document.querySelectorAll<FigureElement>('spline-figure[data-driven]')) {
    const session = await element.wake();
    if (!drivers.has(session)) drivers.set(session, new Driver(session));
    void drivers.get(session)?.load(cells);
  }
}
