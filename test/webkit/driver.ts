// WebKitGTK under a virtual screen, driven through the W3C WebDriver protocol.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { globSync } from 'node:fs';
import { createServer } from 'node:net';
import { expect, vi } from 'vitest';

export const KEYS = {
  Enter: '\uE007',
  Escape: '\uE00C',
  Left: '\uE012',
  Up: '\uE013',
  Right: '\uE014',
  Down: '\uE015',
};
const MISSING = 'These tests need Linux, with the packages webkit2gtk-driver, xvfb and xauth.';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function startWebKit() {
  const [binary] = globSync('/usr/lib/*/webkit2gtk-4.*/MiniBrowser').sort().reverse();
  if (!binary) throw new Error(MISSING);
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp']);
  const [display] = await once(screen.stdout, 'data');
  const port = await freePort();
  const env = {
    ...process.env,
    DISPLAY: `:${String(display).trim()}`,
    LIBGL_ALWAYS_SOFTWARE: '1',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    NO_AT_BRIDGE: '1',
  };
  const driver = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], { env, stdio: 'ignore' });
  const end = () => [driver, screen].forEach((child) => child.kill());
  process.once('exit', end);

  async function send(path, body, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await vi.waitFor(() => send('/status', undefined, 'GET'), { timeout: 30_000 });
  const options = { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
  const { sessionId } = await send('/session', { capabilities: { alwaysMatch: options } });
  const command = (path, ...rest) => send(`/session/${sessionId}${path}`, ...rest);
  await command('/window/rect', { x: 0, y: 0, width: 1280, height: 900 });
  const act = (source) => command('/actions', { actions: [source] });
  const mouse = (...actions) =>
    act({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions });
  const moveTo = ([x, y]) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));

  const page = {
    /** Runs a function in the page, and waits for its result. */
    run: (script, ...args) => command('/execute/sync', { script: `return (${script})(...arguments);`, args }),
    until: (script, ...args) => expect.poll(() => page.run(script, ...args), { timeout: 20_000 }),
    text: (selector) => page.until((selector) => document.querySelector(selector)?.textContent, selector),
    has: (selector) => page.until((selector) => document.querySelector(selector) !== null, selector),
    async open(url) {
      await command('/url', { url });
      await page.run(() => {
        window.faults = [];
        addEventListener('error', ({ message }) => window.faults.push(message));
        addEventListener('unhandledrejection', ({ reason }) => window.faults.push(String(reason)));
      });
    },
    /** Scrolls to an element, and gives its centre. */
    centreOf: (selector) =>
      page.run(async (selector) => {
        const element = document.querySelector(selector);
        element.scrollIntoView({ block: 'center', behavior: 'instant' });
        await new Promise(requestAnimationFrame);
        const { x, y, width, height } = element.getBoundingClientRect();
        return [x + width / 2, y + height / 2];
      }, selector),
    clickAt: (point) => mouse(moveTo(point), down, up),
    click: async (selector) => page.clickAt(await page.centreOf(selector)),
    async drag(selector, [dx, dy], steps = 2) {
      const [x, y] = await page.centreOf(selector);
      const way = Array.from({ length: steps }, (_, i) => [
        x + (dx * (i + 1)) / steps,
        y + (dy * (i + 1)) / steps,
      ]);
      await mouse(moveTo([x, y]), down, ...way.map(moveTo), up);
    },
    press: (keys) =>
      act({
        type: 'key',
        id: 'keys',
        actions: [...keys].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }))),
      }),
    screenshot: async () => Buffer.from(await command('/screenshot', undefined, 'GET'), 'base64'),
    async stop() {
      await command('', undefined, 'DELETE').catch(() => {});
      end();
    },
  };
  return page;
}
