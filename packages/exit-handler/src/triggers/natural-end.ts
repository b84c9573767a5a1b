import type { EndingController } from '../ending/controller.js';
import { BROKEN_PIPE_CODE } from '../ending/state.js';
import { listen } from '../process/listen.js';
import { brokeUnnoticed } from './broken-pipe.js';
import { clearStartupEvents, staysDry } from './empty-event-loop.js';
import {
  isAwaitUnsettled,
  mayAwaitBeUnsettled,
  reportUnsettledAwait,
  UNSETTLED_AWAIT_CODE,
} from './unsettled-await.js';

/** The event loop has run dry. */
export function watchNaturalEnd(controller: EndingController): (() => void)[] {
  let ranDryWithNoCode = false;
  clearStartupEvents();

  const onBeforeExit = async (): Promise<void> => {
    ranDryWithNoCode = !process.exitCode;
    if (!controller.isRunning || !(controller.hasWork || isAwaitUnsettled() || brokeUnnoticed())) return;
    if (await staysDry()) await end(controller);
  };

  // Node 22 and later tell of an unsettled await by this code. From `process.exit(13)` it has a caller.
  const onExit = (code: number): void => {
    if (!ranDryWithNoCode || code !== UNSETTLED_AWAIT_CODE) return;
    if (!/at process\.exit\b/.test(`${new Error().stack}`)) reportUnsettledAwait(controller);
  };
  return [listen('beforeExit', onBeforeExit), listen('exit', onExit)];
}

async function end(controller: EndingController): Promise<void> {
  const code = Number(process.exitCode ?? 0);
  if (isAwaitUnsettled()) reportUnsettledAwait(controller);
  else if (code === 0 && brokeUnnoticed()) controller.begin('brokenPipe', { code: BROKEN_PIPE_CODE });
  else if (controller.context.hasHooks && (await mayAwaitBeUnsettled())) controller.begin('natural', {});
  else controller.begin('natural', { code });
}
