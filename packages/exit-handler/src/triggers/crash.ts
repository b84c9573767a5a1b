import type { EventEmitter } from 'node:events';
import { get } from '@cant/core/internal';
import type { EndingController } from '../ending/controller.js';
import { BROKEN_PIPE_CODE } from '../ending/state.js';
import { builtin } from '../process/builtin.js';
import { nodeFlags } from '../process/flags.js';
import { listen } from '../process/listen.js';
import { cutFailedRequest } from '../servers/failed-request.js';
import { isBrokenStdout } from './broken-pipe.js';
import { isNodeTestListening, isTestRunner } from './test-runner.js';

const WRAPPER_CODE = 'ERR_UNHANDLED_REJECTION';
// --unhandled-rejections=warn, --unhandled_rejections "none"
const MODE_FLAG = /--unhandled[-_]rejections"?[= ]+"?([\w-]+)/g;

export function failWith(controller: EndingController, error: unknown, shown: unknown = error): void {
  if (isBrokenStdout(error)) controller.begin('brokenPipe', { code: BROKEN_PIPE_CODE });
  else controller.crash(error, { shown });
}

export function watchCrashes(controller: EndingController): (() => void)[] {
  if (isTestRunner()) return [];
  const { state, otherListeners, failures } = controller.context;
  const mode = rejectionMode();
  let passedOn: unknown;

  const crash = (error: unknown, shown: unknown, event: string): void => {
    if (process.listenerCount(event) > 1) {
      otherListeners.beforeCall();
      state.letListenersChooseCode();
    }
    cutFailedRequest((request) => failures.addCutRequests([request]));
    failWith(controller, error, shown);
  };
  const onException = (error: unknown): void => {
    // In strict mode a reason that is no Error comes here in a wrapper first, and then as it is.
    const isWrapper = mode === 'strict' && get(error, 'code') === WRAPPER_CODE;
    const isKnown = passedOn !== undefined && error === passedOn;
    if (!isWrapper && !isKnown && !isNodeTestListening()) crash(error, error, 'uncaughtException');
  };
  const onRejection = (reason: unknown): void => {
    if (isNodeTestListening()) return;
    const wouldBeThrown = mode === 'throw' && process.listenerCount('unhandledRejection') === 1;
    if (wouldBeThrown && process.hasUncaughtExceptionCaptureCallback()) throw reason;
    crash(
      reason,
      reason == null ? rejectionText(reason) : reason,
      wouldBeThrown ? 'uncaughtException' : 'unhandledRejection',
    );
    if (!wouldBeThrown) return;
    passedOn = asError(reason);
    emitAsUncaught(passedOn);
    passedOn = undefined;
  };

  const removers = [listen('uncaughtException', onException)];
  // Only this event has a reason that is no Error as it was, with its `code`.
  if (mode !== 'warn' && mode !== 'none') removers.push(listen('unhandledRejection', onRejection));
  return removers;
}

/** Node would have done so, had we not listened for the rejection. */
function emitAsUncaught(error: unknown): void {
  const emitter: EventEmitter = process;
  for (const event of ['uncaughtExceptionMonitor', 'uncaughtException'])
    emitter.emit(event, error, 'unhandledRejection');
}

function asError(reason: unknown): unknown {
  if (typeof get(reason, 'stack') === 'string') return reason;
  return Object.assign(new Error(rejectionText(reason)), {
    name: 'UnhandledPromiseRejection',
    code: WRAPPER_CODE,
  });
}

function rejectionText(reason: unknown): string {
  return `A promise was rejected with ${builtin('util').inspect(reason)}, and nothing handled it`;
}

function rejectionMode(): string {
  return [...nodeFlags().matchAll(MODE_FLAG)].at(-1)?.[1] ?? 'throw';
}
