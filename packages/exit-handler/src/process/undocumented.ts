// Everything that the handler reads of private state, in Node or in a library. No documented way tells these.
// If one of them changes, its answer is "no", and the handler does less.

import type { Worker } from 'node:worker_threads';
import { get } from '@cant/core/internal';
import { builtin } from './builtin.js';
import { sleep } from './clock.js';

const LAST_WORDS_MS = 50;

/** A worker's `abort` is a stub with this mark. Loading `worker_threads` to ask would slow each start by a tenth. */
export function isWorkerThread(): boolean {
  return 'disabled' in process.abort;
}

/** Whether the program has used this part of Node. Asking the part itself would load it. */
export function isLoaded(name: 'net' | 'internal/test_runner/harness'): boolean {
  return Reflect.get(process, 'moduleLoadList')?.includes(`NativeModule ${name}`) === true;
}

/** Listening for stdout's errors would create it at startup, and make a pipe non-blocking under `fs.writeSync(1)`. */
export function hasStdoutFailed(): boolean {
  return get(get(process.stdout, '_writableState'), 'errorEmitted') === true;
}

export function makeBlocking(stream: object): void {
  Reflect.get(stream, '_handle')?.setBlocking?.(true);
}

/** Node 20 has this `exit` listener for as long as the main module has not finished. */
export function isNodesAwaitListener(listener: unknown): boolean {
  return get(listener, 'name') === 'handleProcessExit' && /\bkUn\w+TopLevelAwait\b/.test(String(listener));
}

/** Each loaded build of signal-exit has one listener for a signal, and counts itself where the others can see. */
export function signalExitBuilds(): number {
  const version4 = Reflect.get(globalThis, Symbol.for('signal-exit emitter'))?.count ?? 0;
  const version3 = Reflect.get(process, '__signal_exit_emitter__')?.count ?? 0;
  return version4 + version3;
}

export function isVitestWorker(): boolean {
  return '__vitest_worker__' in globalThis;
}

/** The `exit` listeners with which pino and its streams write what they still hold. */
export function isPinosExitListener(listener: unknown): boolean {
  return get(listener, 'name') === 'onExit' && /\bcallRefs\b|\bflushSync\b/.test(String(listener));
}

/** The one stream that this one is piped to. */
export function pipedTo(stream: object): object | undefined {
  const pipes = get(get(stream, '_readableState'), 'pipes');
  return Array.isArray(pipes) && pipes.length === 1 ? pipes[0] : undefined;
}

/** thread-stream drops a transport's own error if it comes during `end`, and says only "end() failed". */
export function onTransportError(worker: Worker, listener: (error: unknown) => void): void {
  // It would also stop the worker before that has sent the error.
  const terminate = worker.terminate.bind(worker);
  worker.terminate = () => sleep(LAST_WORDS_MS).then(terminate);
  worker.on('error', listener).on('message', (message: unknown) => {
    if (get(message, 'code') === 'ERROR') listener(get(message, 'err'));
  });
}

/** Whether a function's result has settled, for when there is no time left to await it. Only `inspect` shows that. */
export function promiseState(result: unknown): 'pending' | 'rejected' | 'fulfilled' {
  if (typeof get(result, 'then') !== 'function') return 'fulfilled';
  const { inspect, types } = builtin('util');
  if (!types.isPromise(result)) return 'pending';
  const [, state] =
    /^[^{]*\{\s*<(pending|rejected)>/.exec(inspect(result, { depth: 0, colors: false })) ?? [];
  return (state as 'pending' | 'rejected' | undefined) ?? 'fulfilled';
}

/** Node takes its HTTP parser off a socket that it upgrades. An `upgrade` listener would change what the server accepts. */
export function isUpgraded(socket: object): boolean {
  return get(socket, 'parser') === null;
}

/** As text. `getHeader` does not know those that were given only to `writeHead`. */
export function sentHeaders(response: object): unknown {
  return get(response, '_header');
}

/** The sockets, servers and children that keep the process alive. The documented ways name no peer and no command. */
export function activeHandles(): object[] {
  return Reflect.get(process, '_getActiveHandles')?.() ?? [];
}

/** Whether a socket is a server's end of a connection. */
export function isAccepted(socket: object): boolean {
  return !!get(socket, 'server');
}
