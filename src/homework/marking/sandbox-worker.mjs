// @ts-check
// Runs scripts in QuickJS, compiled to WebAssembly. A script gets the language and nothing else: no host function at all.
import { parentPort } from 'node:worker_threads';
import variant from '@jitl/quickjs-wasmfile-release-sync';
import { newQuickJSWASMModuleFromVariant, newVariant } from 'quickjs-emscripten-core';

/** In pages of 64 kB: 16 MB at first, and never more than 128 MB. */
const wasmMemory = new WebAssembly.Memory({ initial: 256, maximum: 2048 });
const LONGEST_VALUE = 4e6;
const quickJs = await newQuickJSWASMModuleFromVariant(
  newVariant(/** @type {never} */ (variant), { wasmMemory }),
);

parentPort?.on('message', (/** @type {string} */ script) => {
  const runtime = quickJs.newRuntime();
  runtime.setMaxStackSize(400_000);
  const context = runtime.newContext();
  const result = context.evalCode(script, 'cell.js');
  const value =
    !result.error && context.typeof(result.value) === 'string' ? context.getString(result.value) : undefined;
  result.dispose();
  context.dispose();
  runtime.dispose();
  parentPort?.postMessage(value !== undefined && value.length <= LONGEST_VALUE ? value : null);
});
parentPort?.postMessage(null);
