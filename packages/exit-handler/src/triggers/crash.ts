import type { EventEmitter } from 'node:events';
import { safeGet } from '@cant/core/internal';
import type { EndingController } from '../ending/controller.js';
import { BROKEN_PIPE_CODE } from '../ending/state.js';
import { nodeFlags } from '../process/flags.js';
import { prependProcessListener } from '../process/listen.js';
import { isBuiltinLoaded, isVitestWorker } from '../process/undocumented.js';
import { abortFailedRequest } from '../servers/failed-request.js';
import { isBrokenStdout } from './broken-pipe.js';

// The `code` of the Error in which Node wraps a rejection's reason that is not an Error.
const WRAPPER_CODE = 'ERR_UNHANDLED_REJECTION';
// node_modules/mocha/bin/mocha.js, node_modules/.bin/jest
const RUNNER_SCRIPT = /(?:node_modules|bin)[/\\]_?(?:mocha|jest)(?:[/\\.]|$)/;
// --unhandled-rejections=warn, --unhandled_rejections "none"
const MODE_FLAG = /--unhandled[-_]rejections"?[= ]+"?([\w-]+)/g;

/**
 * Ends the process for an uncaught error: quietly for a broken stdout, and otherwise as a crash that
 * reports `shown`.
 */
export function handleUncaught(controller: EndingController, error: unknown, shown: unknown = error): void {
  if (isBrokenStdout(error)) controller.begin('brokenPipe', { code: BROKEN_PIPE_CODE });
  else controller.crash(error, { shown });
}

/** Listens for uncaught exceptions and unhandled rejections. Returns the functions that remove the listeners. */
export function watchCrashes(controller: EndingController): (() => void)[] {
  if (isTestRunner()) return [];
  const { state, otherListeners, failures, servers } = controller.context;
  const mode = rejectionMode();
  let reemitted: unknown;

  const crash = (error: unknown, shown: unknown, event: string): void => {
    if (process.listenerCount(event) > 1) {
      otherListeners.beforeCall('crash');
      state.letListenersChooseCode();
    }
    abortFailedRequest(servers, (request) => failures.addCutRequests([request]));
    handleUncaught(controller, error, shown);
  };
  const onException = (error: unknown): void => {
    // With `--unhandled-rejections=strict`, a reason that is not an Error comes here wrapped in one. The wrapper is
    // skipped, because `onRejection` gets the reason itself next.
    const isWrapper = mode === 'strict' && safeGet(error, 'code') === WRAPPER_CODE;
    const isReemitted = reemitted !== undefined && error === reemitted;
    if (!isWrapper && !isReemitted && !isNodeTestListening()) crash(error, error, 'uncaughtException');
  };
  const onRejection = (reason: unknown): void => {
    if (isNodeTestListening()) return;
    // Whether Node would have raised the rejection as an uncaught exception, if we were not listening for it.
    const wouldBeThrown = mode === 'throw' && process.listenerCount('unhandledRejection') === 1;
    if (wouldBeThrown && process.hasUncaughtExceptionCaptureCallback()) throw reason;
    crash(
      reason,
      reason == null ? rejectionText(reason) : reason,
      wouldBeThrown ? 'uncaughtException' : 'unhandledRejection',
    );
    if (!wouldBeThrown) return;
    reemitted = asError(reason);
    emitAsUncaught(reemitted);
    reemitted = undefined;
  };

  const removers = [prependProcessListener('uncaughtException', onException)];
  // Rejections need their own listener: `uncaughtException` would wrap a reason that is not an Error, and hide its
  // `code`.
  if (mode !== 'warn' && mode !== 'none')
    removers.push(prependProcessListener('unhandledRejection', onRejection));
  return removers;
}

/** Passes a rejection to the application's `uncaughtException` listeners, as Node does when nobody listens for it. */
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
 * Whether this process is vitest, Jest or mocha. A runner handles crashes itself, and vitest reports none if anyone
 * else listens. Environment variables are not used to tell, since a program that a test spawns inherits them.
 */
function isTestRunner(): boolean {
  return isVitestWorker() || RUNNER_SCRIPT.test(process.argv[1] ?? '');
}

/** Whether `node:test` is handling crashes. It adds its listener only at the first test, so check at each crash. */
function isNodeTestListening(): boolean {
  return isBuiltinLoaded('internal/test_runner/harness') && process.listenerCount('uncaughtException') > 1;
}
