// All of the handler's uses of private state, in Node or in a library. Each is here because no documented API does
// the job. If that state changes, a function here returns false or undefined, and the handler does less.

import type { ServerResponse } from 'node:http';
import type { Worker } from 'node:worker_threads';
import { safeGet } from '@cant/core/internal';
import { sleep } from './clock.js';

// How long a failing transport's worker gets to send its error before it is terminated.
const WORKER_ERROR_MS = 50;

/** Detects a worker by its `process.abort`, a stub marked `disabled`, since `worker_threads` is slow to load. */
export function isWorkerThread(): boolean {
  return 'disabled' in process.abort;
}

/** Whether the program has loaded this module of Node's, found out without loading it. */
export function isBuiltinLoaded(name: 'net' | 'internal/test_runner/harness'): boolean {
  return Reflect.get(process, 'moduleLoadList')?.includes(`NativeModule ${name}`) === true;
}

/**
 * Whether `process.stdout` has emitted an error. Adding an `error` listener at startup would create the stream, which
 * makes a pipe non-blocking, and the program's own `fs.writeSync(1, …)` could then fail with EAGAIN.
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

/**
 * How many copies of signal-exit are active. Each has one listener on every fatal signal, and adds to
 * a shared count.
 */
export function countSignalExitCopies(): number {
  const version4 = Reflect.get(globalThis, Symbol.for('signal-exit emitter'))?.count ?? 0;
  const version3 = Reflect.get(process, '__signal_exit_emitter__')?.count ?? 0;
  return version4 + version3;
}

/** Whether this signal listener is signal-exit's, which compares `process.listeners(signal)` with its own count. */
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
 * Calls `listener` with a worker transport's own error. If that error comes during `end`, thread-stream drops it and
 * reports only "end() failed".
 */
export function onTransportError(worker: Worker, listener: (error: unknown) => void): void {
  // thread-stream would terminate the worker before the worker has sent the error.
  const terminate = worker.terminate.bind(worker);
  worker.terminate = () => sleep(WORKER_ERROR_MS).then(terminate);
  worker.on('error', listener).on('message', (message: unknown) => {
    if (safeGet(message, 'code') === 'ERROR') listener(safeGet(message, 'err'));
  });
}

/** Reads a promise's state synchronously, which only `util.inspect` can do. A plain value counts as fulfilled. */
export function promiseState(result: unknown): 'pending' | 'rejected' | 'fulfilled' {
  if (typeof safeGet(result, 'then') !== 'function') return 'fulfilled';
  const { inspect, types } = process.getBuiltinModule('util');
  if (!types.isPromise(result)) return 'pending';
  const [, state] =
    /^[^{]*\{\s*<(pending|rejected)>/.exec(inspect(result, { depth: 0, colors: false })) ?? [];
  return (state as 'pending' | 'rejected' | undefined) ?? 'fulfilled';
}

/**
 * Whether a socket has been upgraded, as for a WebSocket, which makes Node remove its HTTP parser.
 * Listening for `upgrade` instead would change which requests the server accepts.
 */
export function isUpgraded(socket: object): boolean {
  return safeGet(socket, 'parser') === null;
}

/**
 * Makes a response say `Connection: close` and close its socket afterwards. `setHeader` would do that too, but after
 * any `setHeader`, `writeHead` treats an array of headers differently: Node 20 keeps only the last `Set-Cookie`, and an
 * array of pairs throws.
 */
export function disableKeepAlive(response: ServerResponse): void {
  response.shouldKeepAlive = false;
}

/**
 * Returns the objects attached to the current async resource, among which is the stream whose listener is running. A
 * `nextTick` keeps them in `args`, an HTTP parser in `socket`, and an HTTP/2 stream's handle in `owner`. Adding `data`
 * listeners to find the stream would make it flow.
 */
export function objectsOfCurrentAsyncResource(): unknown[] {
  const resource = process.getBuiltinModule('async_hooks').executionAsyncResource();
  return ['args', 'socket', 'owner'].flatMap((key) => safeGet(resource, key) ?? []);
}

/** Returns a response's sent headers as one string. `getHeader` misses headers that were passed only to `writeHead`. */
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
