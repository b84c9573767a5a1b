import type { EndingController } from '../ending/controller.js';
import { BROKEN_PIPE_CODE } from '../ending/state.js';
import { prependProcessListener } from '../process/listen.js';
import { hasStdoutBrokenSilently } from './broken-pipe.js';
import { eventLoopStaysEmpty, prepareEmptyLoopCheck } from './empty-event-loop.js';
import {
  crashForUnsettledAwait,
  isAwaitUnsettledOnNode20,
  mayAwaitBeUnsettled,
  UNSETTLED_AWAIT_CODE,
} from './unsettled-await.js';

/**
 * Starts the graceful shutdown when the event loop empties, if there is something to clean up or if stdout has closed.
 * Also reports a top-level await that never settled, as a crash. Returns the functions that remove the listeners.
 */
export function watchNaturalEnd(controller: EndingController): (() => void)[] {
  let loopEmptiedWithoutExitCode = false;
  prepareEmptyLoopCheck();

  const onBeforeExit = async (): Promise<void> => {
    loopEmptiedWithoutExitCode = !process.exitCode;
    if (!controller.isRunningNormally) return;
    const needsShutdown = controller.hasWork || isAwaitUnsettledOnNode20() || hasStdoutBrokenSilently();
    if (needsShutdown && (await eventLoopStaysEmpty())) await beginShutdown(controller);
  };

  // Node 22 and later confirm an unsettled top-level await only by exiting with UNSETTLED_AWAIT_CODE, which is 13.
  // The checks rule out a program that chose 13 itself, with `process.exitCode` or with `process.exit`.
  const onExit = (code: number): void => {
    if (!loopEmptiedWithoutExitCode || code !== UNSETTLED_AWAIT_CODE) return;
    if (!/at process\.exit\b/.test(`${new Error().stack}`)) crashForUnsettledAwait(controller);
  };
  return [prependProcessListener('beforeExit', onBeforeExit), prependProcessListener('exit', onExit)];
}

async function beginShutdown(controller: EndingController): Promise<void> {
  const code = Number(process.exitCode ?? 0);
  if (isAwaitUnsettledOnNode20()) crashForUnsettledAwait(controller);
  else if (code === 0 && hasStdoutBrokenSilently())
    controller.begin('brokenPipe', { code: BROKEN_PIPE_CODE });
  else if (controller.context.hasHooks && (await mayAwaitBeUnsettled()))
    // Pass no exit code to the user's shutdown hooks, because Node may still change it to 13 after they have run.
    controller.begin('natural', {});
  else controller.begin('natural', { code });
}
