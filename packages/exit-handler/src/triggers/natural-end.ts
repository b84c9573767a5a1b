import type { EndingController } from '../ending/controller.js';
import { BROKEN_PIPE_CODE } from '../ending/state.js';
import { prependProcessListener } from '../process/listen.js';
import { hasStdoutBrokenSilently } from './broken-pipe.js';
import { clearStartupEvents, eventLoopStaysEmpty } from './empty-event-loop.js';
import {
  isAwaitUnsettled,
  mayAwaitBeUnsettled,
  reportUnsettledAwait,
  UNSETTLED_AWAIT_CODE,
} from './unsettled-await.js';

/** Starts the ending when the event loop has nothing left to do. Returns the functions that remove the listeners. */
export function watchNaturalEnd(controller: EndingController): (() => void)[] {
  let emptiedWithNoCode = false;
  clearStartupEvents();

  const onBeforeExit = async (): Promise<void> => {
    emptiedWithNoCode = !process.exitCode;
    if (!controller.isRunning || !(controller.hasWork || isAwaitUnsettled() || hasStdoutBrokenSilently()))
      return;
    if (await eventLoopStaysEmpty()) await beginEnding(controller);
  };

  // On Node 22 and later, exit code 13 is the only sign of an unsettled top-level await. The stack is checked to rule
  // out the program's own `process.exit(13)`.
  const onExit = (code: number): void => {
    if (!emptiedWithNoCode || code !== UNSETTLED_AWAIT_CODE) return;
    if (!/at process\.exit\b/.test(`${new Error().stack}`)) reportUnsettledAwait(controller);
  };
  return [prependProcessListener('beforeExit', onBeforeExit), prependProcessListener('exit', onExit)];
}

async function beginEnding(controller: EndingController): Promise<void> {
  const code = Number(process.exitCode ?? 0);
  if (isAwaitUnsettled()) reportUnsettledAwait(controller);
  else if (code === 0 && hasStdoutBrokenSilently())
    controller.begin('brokenPipe', { code: BROKEN_PIPE_CODE });
  else if (controller.context.hasHooks && (await mayAwaitBeUnsettled()))
    // The hooks get no code, since Node decides on 13 only after they have run.
    controller.begin('natural', {});
  else controller.begin('natural', { code });
}
