import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../../system/files.ts';
import type { Course } from '../../compiler/course/course.ts';
import { bundleWhole } from '../../site/plugins/cell-worker.ts';
import { publicModules } from '../../site/plugins/registries.ts';
import type { Question, RunSafely } from './types.ts';

const SECONDS = 2;

/** The sandbox has a thread of its own, so that it can be ended even in the middle of one long built-in operation. */
export class MarkingSandbox {
  private worker?: Worker;
  private readonly cellScript: string;
  /** Many students hand in the same code, which is run once. */
  private readonly known = new Map<string, string>();

  constructor(cellScript: string) {
    this.cellScript = cellScript;
  }

  readonly run: RunSafely = async (job) => {
    const results = this.known.get(job) ?? (await this.evaluate(`${this.cellScript};cell.run(${job})`));
    this.known.set(job, results);
    return results;
  };

  private async evaluate(script: string): Promise<string> {
    if (!this.worker) {
      this.worker = new Worker(packageFile('src/homework/marking/sandbox-worker.mjs'), {
        env: {},
        execArgv: [],
        stderr: true,
        resourceLimits: { stackSizeMb: 16 },
      });
      await once(this.worker, 'message');
    }
    const signal = AbortSignal.timeout(1000 * SECONDS);
    this.worker.postMessage(script);
    const [value] = await once(this.worker, 'message', { signal }).catch(() => []);
    if (typeof value === 'string') return value;
    await this.close();
    return JSON.stringify({
      fault: signal.aborted
        ? `It was stopped after ${SECONDS} seconds.`
        : 'It was stopped: it took too much memory, or gave back too much.',
    });
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }
}

/** The script that runs a cell in there. It holds the engine's version only of tasks that may be borrowed. */
export async function cellScriptFor(
  questions: readonly Question[],
  { items, settings }: Course,
): Promise<string> {
  const entry = packageFile('src/homework/marking/in-sandbox.ts');
  const lent = items.filter(
    ({ kind, name }) => kind === 'tasks' && questions.some(({ uses }) => uses.includes(`lent/${name}`)),
  );
  const lines = lent.map(
    ({ name, path }, i) =>
      `import task${i} from ${JSON.stringify(path)};lent.set(${JSON.stringify(name)}, task${i}.reference);`,
  );
  const plugin = {
    name: 'splinebook:lent',
    transform: (code: string, id: string) =>
      id.endsWith('/in-sandbox.ts') ? code + lines.join('') : undefined,
  };
  return (
    await bundleWhole(entry, {
      root: settings.root,
      plugins: [plugin],
      resolve: { alias: publicModules(settings.packageRoot) },
    })
  ).code;
}
