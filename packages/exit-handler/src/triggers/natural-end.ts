import type { Lifecycle } from '../ending/controller.js';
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
export function watchNaturalEnd(lifecycle: Lifecycle): (() => void)[] {
  let ranDryWithNoCode = false;
  clearStartupEvents();

  const onBeforeExit = async (): Promise<void> => {
    ranDryWithNoCode = !process.exitCode;
    if (!lifecycle.isRunning || !(lifecycle.parts.hasWork || isAwaitUnsettled() || brokeUnnoticed())) return;
    if (await staysDry()) await end(lifecycle);
  };

  // Node 22 and later tell of an unsettled await by this code. From `process.exit(13)` it has a caller.
  const onExit = (code: number): void => {
    if (!ranDryWithNoCode || code !== UNSETTLED_AWAIT_CODE) return;
    if (!/at process\.exit\b/.test(`${new Error().stack}`)) reportUnsettledAwait(lifecycle);
  };
  return [listen('beforeExit', onBeforeExit), listen('exit', onExit)];
}

async function end(lifecycle: Lifecycle): Promise<void> {
  const code = Number(process.exitCode ?? 0);
  if (isAwaitUnsettled()) reportUnsettledAwait(lifecycle);
  else if (code === 0 && brokeUnnoticed()) lifecycle.begin('brokenPipe', { code: BROKEN_PIPE_CODE });
  else if (lifecycle.parts.hasHooks && (await mayAwaitBeUnsettled())) lifecycle.begin('natural', {});
  else lifecycle.begin('natural', { code });
}
