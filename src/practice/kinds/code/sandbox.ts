import workerUrl from 'virtual:splinebook/cell-worker';
import type { Reply, Request } from './worker.ts';

/**
 * The worker is started from a sandboxed frame. It then has no origin, and so no storage, and it inherits
 * a policy that allows no request of any kind, `import()` included.
 */
const FRAME = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:">
<script>
onmessage = ({ data: { script, request }, ports }) =>
  new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' }))).postMessage(request, [...ports]);
</script>`;

const SECONDS_TO_LOAD = 15;
let script: string | undefined;

export type Ending = 'unstarted' | 'too slow';

/** A fresh worker. If it does not answer within `seconds`, it is ended and `failed` is called with the cause. */
export class Sandbox {
  private readonly frame = Object.assign(document.createElement('iframe'), { hidden: true, srcdoc: FRAME });
  private readonly channel = new MessageChannel();
  private readonly stop = new AbortController();
  private readonly seconds: number;
  private readonly failed: (ending: Ending) => void;
  private timer = 0;

  constructor(
    request: Request,
    seconds: number,
    hear: (reply: Reply) => void,
    failed: (ending: Ending) => void,
  ) {
    [this.seconds, this.failed] = [seconds, failed];
    this.frame.setAttribute('sandbox', 'allow-scripts');
    this.expect(SECONDS_TO_LOAD, 'unstarted');
    this.channel.port1.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if ('started' in data) this.expect(seconds, 'too slow');
      else if (!('printed' in data)) clearTimeout(this.timer);
      hear(data);
    };
    this.start(request).catch(() => this.stop.signal.aborted || (this.close(), failed('unstarted')));
  }

  private async start(request: Request): Promise<void> {
    if (!script) {
      const response = await fetch(workerUrl, { signal: this.stop.signal });
      if (!response.ok) throw new Error(`Status ${response.status}`);
      script = await response.text();
    }
    this.frame.onload = (): void =>
      this.frame.contentWindow?.postMessage({ script, request }, '*', [this.channel.port2]);
    document.body.append(this.frame);
  }

  private expect(seconds: number, ending: Ending): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => (this.close(), this.failed(ending)), 1000 * seconds);
  }

  send(message: unknown): void {
    this.expect(this.seconds, 'too slow');
    this.channel.port1.postMessage(message);
  }

  close(): void {
    clearTimeout(this.timer);
    this.stop.abort();
    this.channel.port1.close();
    this.frame.remove();
  }
}

export const SECONDS = 3;
export const ENDINGS: Record<Ending, string> = {
  unstarted: 'The code could not be started. Check your connection, and press Run again.',
  'too slow': `It was stopped after ${SECONDS} seconds. Is there a loop that never ends?`,
};
