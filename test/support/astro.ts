import { exec, execFile, spawn } from 'node:child_process';
import { resolve } from 'node:path';

/** The environment without what Vitest adds, which would change how Astro builds. */
export function cleanEnvironment(extra = {}) {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV|MODE|BASE_|DEV|PROD|SSR|TEST|SITE|npm_)/.test(name),
  );
  // Node starts Astro sooner with the code that it compiled last time.
  const fixed = {
    ASTRO_TELEMETRY_DISABLED: '1',
    NO_COLOR: '1',
    NODE_COMPILE_CACHE: resolve('.scratch/compiled'),
  };
  return { ...Object.fromEntries(kept), ...fixed, ...extra };
}

export function run(command, args, { cwd, env } = {}) {
  return new Promise((done) => {
    const options = { cwd, env: cleanEnvironment(env), maxBuffer: 1e8 };
    const report = (error, out, err) => done({ ok: !error, output: out + err });
    // On Windows, npm and npx are batch files, which only a shell can start.
    if (process.platform === 'win32' && /^np[mx]$/.test(command))
      exec([command, ...args.map((arg) => `"${arg}"`)].join(' '), options, report);
    else execFile(command, args, options, report);
  });
}

export const ASTRO = resolve('node_modules/astro/bin/astro.mjs');

export async function build(args, options) {
  const { ok, output } = await run(process.execPath, [ASTRO, 'build', ...args], options);
  if (!ok) throw new Error(output);
}

export function startDevServer(cwd) {
  const args = [ASTRO, 'dev', '--host', '127.0.0.1', '--port', '0', '--ignore-lock'];
  const child = spawn(process.execPath, args, { cwd, env: cleanEnvironment() });
  const server = { log: '', address: undefined, stop: () => child.kill() };
  return new Promise((started, failed) => {
    const note = (chunk) => {
      server.log += chunk;
      server.address ??= /http:\/\/127\.0\.0\.1:\d+/.exec(server.log)?.[0];
      if (server.address) started(server);
    };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', note);
    child.on('exit', () => failed(new Error(server.log)));
  });
}

/** The `splinebook` command of this checkout. */
export const splinebook = (cwd, ...words) =>
  run(process.execPath, [resolve('src/cli/main.ts'), ...words], { cwd });
