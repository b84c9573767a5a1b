// Functions that rely on the private state of Node or of a library, where no documented API does the job.

import type { ServerResponse } from 'node:http';
import type { Worker } from 'node:worker_threads';
import { safeGet } from '@cant/core/internal';
import { sleep } from './clock.js';

// How long the worker thread of a pino transport gets to send its error before it is terminated.
const WORKER_ERROR_MS = 50;

/** In a worker thread, `process.abort` is a stub marked `disabled`. This avoids loading the slow `worker_threads`. */
export function isWorkerThread(): boolean {
  return 'disabled' in process.abort;
}

/** Whether the program has already loaded this built-in module. The check does not load it. */
export function isBuiltinLoaded(name: 'net' | 'internal/test_runner/harness'): boolean {
  return Reflect.get(process, 'moduleLoadList')?.includes(`NativeModule ${name}`) === true;
}

/**
 * Whether `process.stdout` has emitted an error. Call this only when the program has crashed or finished. The first use
 * of `process.stdout` makes a pipe non-blocking, which can make a running program's `fs.writeSync(1, …)` fail with
 * EAGAIN. That is also why we do not simply add an `error` listener at startup.
 */
export function hasStdoutFailed(): boolean {
  return safeGet(safeGet(process.stdout, '_writableState'), 'errorEmitted') === true;
}

/** Puts the file descriptor behind a pipe or terminal stream into blocking mode. */
export function makeBlocking(stream: object): void {
  Reflect.get(stream, '_handle')?.setBlocking?.(true);
}

/** Whether this is the `exit` listener that Node 20 keeps for as long as the main ES module has not finished. */
export function isTopLevelAwaitListener(listener: unknown): boolean {
  return (
    safeGet(listener, 'name') === 'handleProcessExit' && /\bkUn\w+TopLevelAwait\b/.test(String(listener))
  );
}

/** Returns how many copies of the signal-exit package are active. Each copy has one listener on every fatal signal. */
export function countSignalExitCopies(): number {
  const version4 = Reflect.get(globalThis, Symbol.for('signal-exit emitter'))?.count ?? 0;
  const version3 = Reflect.get(process, '__signal_exit_emitter__')?.count ?? 0;
  return version4 + version3;
}

/** Whether this signal listener is signal-exit's, whose source compares `process.listeners(signal)` with a `count`. */
export function isSignalExitListener(listener: unknown): boolean {
  const source = String(listener);
  return source.includes('.listeners(') && source.includes('.count');
}

export function isVitestWorker(): boolean {
  return '__vitest_worker__' in globalThis;
}

/** Whether this is an `exit` listener with which pino or one of its streams flushes buffered records. */
export function isPinoExitListener(listener: unknown): boolean {
  return safeGet(listener, 'name') === 'onExit' && /\bcallRefs\b|\bflushSync\b/.test(String(listener));
}

/** Returns the stream that `stream` is piped to, or undefined when there is none or more than one. */
export function pipeDestination(stream: object): object | undefined {
  const pipes = safeGet(safeGet(stream, '_readableState'), 'pipes');
  return Array.isArray(pipes) && pipes.length === 1 ? pipes[0] : undefined;
}

/**
 * Calls `listener` with the error of a pino transport that runs in `worker`. If that error comes while the transport is
 * being closed, pino's thread-stream drops it and reports only "end() failed".
 * This also patches `worker.terminate` to wait a moment, so that the worker has time to send the error.
 */
export function onTransportError(worker: Worker, listener: (error: unknown) => void): void {
  const terminate = worker.terminate.bind(worker);
  worker.terminate = () => sleep(WORKER_ERROR_MS).then(terminate);
  worker.on('error', listener).on('message', (message: unknown) => {
    if (safeGet(message, 'code') === 'ERROR') listener(safeGet(message, 'err'));
  });
}

/** Reads a promise's state synchronously. A plain value counts as fulfilled, and any other thenable as pending. */
export function promiseState(result: unknown): 'pending' | 'rejected' | 'fulfilled' {
  if (typeof safeGet(result, 'then') !== 'function') return 'fulfilled';
  const { inspect, types } = process.getBuiltinModule('util');
  if (!types.isPromise(result)) return 'pending';
  // Matches the state in text such as `Promise { <pending> }`. A fulfilled promise shows only its value.
  const [, state] =
    /^[^{]*\{\s*<(pending|rejected)>/.exec(inspect(result, { depth: 0, colors: false })) ?? [];
  return (state as 'pending' | 'rejected' | undefined) ?? 'fulfilled';
}

/**
 * Whether a socket has been upgraded, as for a WebSocket. Node removes such a socket's HTTP parser. An `upgrade`
 * listener would tell us too, but would change which requests the server accepts.
 */
export function isUpgraded(socket: object): boolean {
  return safeGet(socket, 'parser') === null;
}

/**
 * Makes a response say `Connection: close` and close its socket afterwards. We cannot use `setHeader` instead, because
 * it changes how a later `writeHead` treats an array of headers: Node 20 keeps only the last `Set-Cookie`, and an array
 * of pairs throws.
 */
export function disableKeepAlive(response: ServerResponse): void {
  response.shouldKeepAlive = false;
}

/**
 * Returns the objects on whose behalf Node is running the current callback. If an HTTP request's `data` listener has
 * thrown, they include that request or its socket, so the caller can tell which request failed. Call this synchronously
 * from an `uncaughtException` listener. Node keeps the objects in `args` for a `nextTick`, in `socket` for an HTTP
 * parser, and in `owner` for HTTP/2.
 */
export function objectsOfCurrentAsyncResource(): unknown[] {
  const resource = process.getBuiltinModule('async_hooks').executionAsyncResource();
  return ['args', 'socket', 'owner'].flatMap((key) => safeGet(resource, key) ?? []);
}

/** Returns a response's raw header text, if sent. `getHeader` would miss headers passed only to `writeHead`. */
export function sentHeaders(response: object): unknown {
  return safeGet(response, '_header');
}

/** The sockets, servers and children that keep the process alive. `getActiveResourcesInfo` gives only their kinds. */
export function activeHandles(): object[] {
  return Reflect.get(process, '_getActiveHandles')?.() ?? [];
}

/** Whether a socket was accepted by a server in this process. */
export function isServerSideSocket(socket: object): boolean {
  return !!safeGet(socket, 'server');
}
