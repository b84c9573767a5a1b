// Finds and aborts the HTTP request whose handler crashed. That request may never be answered, so the graceful
// shutdown would otherwise wait for it until the timeout.
import type { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout } from '../process/clock.js';
import { nodeFlags } from '../process/flags.js';
import { objectsOfCurrentAsyncResource } from '../process/undocumented.js';
import type { ServedRequest } from './requests.js';
import type { Servers } from './servers.js';

// How long a request's handler gets to answer when the crash came from a timer or promise that the handler started.
const ASYNC_FAILURE_MS = 1000;

/** The request whose handler is on the stack. */
let requestOnStack: ServedRequest | undefined;
/**
 * Follows a request across `await`. Undefined before the first request, and null unless `isAsyncLocalStorageCheap()`.
 * The reference is weak, because a long-lived timer that a request starts must not keep the request in memory.
 */
let requestStorage: AsyncLocalStorage<WeakRef<ServedRequest>> | null | undefined;

/** Call this just before the request's handler runs, so that a crash can be traced to the request. */
export function setCurrentRequest(request: ServedRequest): void {
  requestOnStack = request;
  // If the request's handler throws, Node emits `uncaughtException` before this callback clears `requestOnStack`.
  process.nextTick(clearRequestOnStack);
  if (requestStorage === undefined)
    requestStorage = isAsyncLocalStorageCheap()
      ? new (process.getBuiltinModule('async_hooks').AsyncLocalStorage)()
      : null;
  if (!requestStorage) return;
  const reference = new WeakRef(request);
  const enterContext = (): void => requestStorage?.enterWith(reference);
  enterContext();
  // Enter the context again for the request's `end` event, which Node emits outside the handler's async context.
  request.beforeBodyEnd(enterContext);
}

/**
 * Finds the request that caused the crash, if any. Unless it is answered first, calls `onAbort` and aborts it. The wait
 * is 0 ms if its handler or a listener for its body threw synchronously, and otherwise ASYNC_FAILURE_MS.
 * Call this synchronously from the listener for the uncaught error.
 */
export function abortFailedRequest(servers: Servers, onAbort: (request: ServedRequest) => void): void {
  const throwingRequest = requestOnStack ?? requestWithListenerOnStack(servers);
  const request = throwingRequest ?? requestStorage?.getStore()?.deref();
  if (!request) return;
  const abortIfUnanswered = (): void => {
    if (request.isAnswered) return;
    onAbort(request);
    // No 500 is sent, because a later write by the application would then throw another error.
    request.abort();
  };
  setTimeout(abortIfUnanswered, throwingRequest ? 0 : ASYNC_FAILURE_MS).unref();
}

/** Returns the request whose `data`, `readable` or `end` listener is running, or undefined when there is none. */
function requestWithListenerOnStack(servers: Servers): ServedRequest | undefined {
  // These objects include the stream or socket whose listener is running.
  const sources = servers.isEmpty ? [] : objectsOfCurrentAsyncResource();
  if (sources.length === 0) return undefined;
  return servers.requests.find((request) => sources.some((source) => request.readsBodyFrom(source)));
}

function clearRequestOnStack(): void {
  requestOnStack = undefined;
}

/** Before Node 24, or with `--no-async-context-frame`, AsyncLocalStorage uses async hooks, which slow every promise. */
function isAsyncLocalStorageCheap(): boolean {
  return (
    Number.parseInt(process.versions.node, 10) >= 24 && !nodeFlags().includes('--no-async-context-frame')
  );
}
