import type { EventEmitter } from 'node:events';
import { safeGet } from '@cant/core/internal';
import type { EndingController } from '../ending/controller.js';
import { BROKEN_PIPE_CODE } from '../ending/state.js';
import { nodeFlags } from '../process/flags.js';
import { prependProcessListener } from '../process/listen.js';
import { isBuiltinLoaded, isVitestWorker } from '../process/undocumented.js';
import { abortFailedRequest } from '../servers/failed-request.js';
import { isBrokenStdout } from './broken-pipe.js';

// When a promise is rejected with something other than an Error, Node wraps the reason in an Error with this `code`.
const WRAPPER_CODE = 'ERR_UNHANDLED_REJECTION';
// Matches a test runner's main script, such as node_modules/mocha/bin/mocha.js or node_modules/.bin/jest.
const RUNNER_SCRIPT = /(?:node_modules|bin)[/\\]_?(?:mocha|jest)(?:[/\\.]|$)/;
// Captures the mode in a flag such as `--unhandled-rejections=warn` or `--unhandled_rejections "none"`.
const MODE_FLAG = /--unhandled[-_]rejections"?[= ]+"?([\w-]+)/g;

/**
 * Ends the process for an uncaught error: quietly if stdout has closed, and otherwise as a crash. `reportedValue` is
 * printed and logged in place of the error, such as a text that explains a rejection with no reason.
 */
export function handleUncaught(controller: EndingController, error: unknown, reportedValue?: unknown): void {
  if (isBrokenStdout(error)) controller.begin('brokenPipe', { code: BROKEN_PIPE_CODE });
  else controller.crash(error, { reportedValue });
}

/**
 * Listens for uncaught exceptions and unhandled rejections, except under a test runner. Returns the functions that
 * remove the listeners.
 */
export function watchCrashes(controller: EndingController): (() => void)[] {
  if (isTestRunner()) return [];
  const { state, otherListeners, failures, servers } = controller.context;
  const mode = rejectionMode();
  // The rejection that `onRejection` is emitting as an `uncaughtException`, which `onException` must ignore.
  let reemitted: unknown;

  // `eventForOthers` is the event through which other listeners, such as Sentry's, will learn of this crash.
  const onCrash = (error: unknown, reportedValue: unknown, eventForOthers: string): void => {
    if (process.listenerCount(eventForOthers) > 1) {
      otherListeners.startTracking('crash');
      state.letListenersChooseCode();
    }
    // If an HTTP request's handler crashed, close that request, and list it among those left unanswered.
    abortFailedRequest(servers, (request) => failures.addCutRequests([request]));
    handleUncaught(controller, error, reportedValue);
  };
  const onException = (error: unknown): void => {
    // With `--unhandled-rejections=strict`, a reason that is not an Error comes here wrapped in one. The wrapper is
    // skipped, because `onRejection` gets the reason itself next.
    const isWrapper = mode === 'strict' && safeGet(error, 'code') === WRAPPER_CODE;
    const isReemitted = reemitted !== undefined && error === reemitted;
    if (!isWrapper && !isReemitted && !isNodeTestListening()) onCrash(error, error, 'uncaughtException');
  };
  const onRejection = (reason: unknown): void => {
    if (isNodeTestListening()) return;
    // Whether Node would have raised the rejection as an uncaught exception, if we were not listening for it.
    const wouldBeThrown = mode === 'throw' && process.listenerCount('unhandledRejection') === 1;
    // A domain or a capture callback is in charge of uncaught errors, so throw the reason for it to catch.
    if (wouldBeThrown && process.hasUncaughtExceptionCaptureCallback()) throw reason;
    const eventForOthers = wouldBeThrown ? 'uncaughtException' : 'unhandledRejection';
    onCrash(reason, reason ?? rejectionText(reason), eventForOthers);
    if (!wouldBeThrown) return;
    reemitted = asError(reason);
    emitAsUncaught(reemitted);
    reemitted = undefined;
  };

  const removers = [prependProcessListener('uncaughtException', onException)];
  // In the modes `warn` and `none`, a rejection is not a crash. In the others, listen for rejections directly, because
  // `uncaughtException` gets only a wrapper for a reason that is not an Error, and the reason's `code` would be lost.
  if (mode !== 'warn' && mode !== 'none')
    removers.push(prependProcessListener('unhandledRejection', onRejection));
  return removers;
}

/** Passes a rejection to the `uncaughtException` listeners, as Node does if `unhandledRejection` has no listener. */
function emitAsUncaught(error: unknown): void {
  const emitter: EventEmitter = process;
  for (const event of ['uncaughtExceptionMonitor', 'uncaughtException'])
    emitter.emit(event, error, 'unhandledRejection');
}

/** Wraps a reason that is not an Error, as Node does before it raises the rejection as an exception. */
function asError(reason: unknown): unknown {
  if (typeof safeGet(reason, 'stack') === 'string') return reason;
  return Object.assign(new Error(rejectionText(reason)), {
    name: 'UnhandledPromiseRejection',
    code: WRAPPER_CODE,
  });
}

function rejectionText(reason: unknown): string {
  return `A promise was rejected with ${process.getBuiltinModule('util').inspect(reason)}, and nothing handled it`;
}

/** Returns the value of Node's `--unhandled-rejections` flag, or its default. */
function rejectionMode(): string {
  return [...nodeFlags().matchAll(MODE_FLAG)].at(-1)?.[1] ?? 'throw';
}

/**
 * Whether this process is vitest, Jest or mocha. A runner handles crashes itself, and vitest reports no crash if other
 * code listens too. Environment variables would mislead here, since a program that a test spawns inherits them.
 */
function isTestRunner(): boolean {
  return isVitestWorker() || RUNNER_SCRIPT.test(process.argv[1] ?? '');
}

/** Whether `node:test` is handling crashes. It adds its listener only at the first test, so check at each crash. */
function isNodeTestListening(): boolean {
  return isBuiltinLoaded('internal/test_runner/harness') && process.listenerCount('uncaughtException') > 1;
}
