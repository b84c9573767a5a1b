// The request whose handler has crashed will never be answered, and would hold its server until the timeout.

import type { AsyncLocalStorage } from 'node:async_hooks';
import { builtin } from '../process/builtin.js';
import { setTimeout } from '../process/clock.js';
import { nodeFlags } from '../process/flags.js';
import type { ServedRequest } from './requests.js';

// What failed later may have been only a side job of the request's, which then still gets its answer.
const SIDE_JOB_MS = 1000;

/** The request whose handler is on the stack. */
let current: ServedRequest | undefined;
/** Weak, since a timer that a request has started keeps its context, and must not keep its body. */
let contexts: AsyncLocalStorage<WeakRef<ServedRequest>> | null | undefined;

/** Call it just before the request's handler. */
export function followRequest(request: ServedRequest): void {
  current = request;
  // An uncaught exception is reported before any tick.
  process.nextTick(forgetCurrent);
  if (contexts === undefined)
    contexts = hasCheapContexts() ? new (builtin('async_hooks').AsyncLocalStorage)() : null;
  contexts?.enterWith(new WeakRef(request));
}

/** Call it from the crash's own event. The request is cut and not answered, so that a late write throws no new error. */
export function cutFailedRequest(onCut: (request: ServedRequest) => void): void {
  const request = current ?? contexts?.getStore()?.deref();
  if (!request) return;
  const cut = (): void => {
    if (request.isAnswered) return;
    onCut(request);
    request.cut();
  };
  setTimeout(cut, current ? 0 : SIDE_JOB_MS).unref();
}

function forgetCurrent(): void {
  current = undefined;
}

/** Before Node 24, or with this flag, AsyncLocalStorage uses async hooks, which slow every promise. */
function hasCheapContexts(): boolean {
  return (
    Number.parseInt(process.versions.node, 10) >= 24 && !nodeFlags().includes('--no-async-context-frame')
  );
}
