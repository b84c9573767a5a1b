import { BROKEN_PIPE_CODE } from '../outcome.js';
import { listen } from '../process/listen.js';
import type { Shutdown } from '../shutdown.js';
import { brokeUnnoticed } from './broken-pipe.js';
import { staysDry } from './stays-dry.js';
import {
  isAwaitUnsettled,
  mayAwaitBeUnsettled,
  reportUnsettledAwait,
  UNSETTLED_AWAIT_CODE,
} from './unsettled-await.js';

/** The event loop has run dry. */
export function watchNaturalEnd(shutdown: Shutdown): (() => void)[] {
  let ranDryWithNoCode = false;

  const onBeforeExit = async (): Promise<void> => {
    ranDryWithNoCode = !process.exitCode;
    if (!shutdown.isRunning || !(shutdown.hasWork || isAwaitUnsettled() || brokeUnnoticed())) return;
    if (await staysDry()) await end(shutdown);
  };

  // Node 22 and later tell of an unsettled await by this code. From `process.exit(13)` it has a caller.
  const onExit = (code: number): void => {
    if (!ranDryWithNoCode || code !== UNSETTLED_AWAIT_CODE) return;
    if (!/at process\.exit\b/.test(`${new Error().stack}`)) reportUnsettledAwait(shutdown);
  };
  return [listen('beforeExit', onBeforeExit), listen('exit', onExit)];
}

async function end(shutdown: Shutdown): Promise<void> {
  const code = Number(process.exitCode ?? 0);
  if (isAwaitUnsettled()) reportUnsettledAwait(shutdown);
  else if (code === 0 && brokeUnnoticed()) shutdown.begin('code', { code: BROKEN_PIPE_CODE });
  else if (!shutdown.hooks.isEmpty && (await mayAwaitBeUnsettled())) shutdown.begin('natural', {});
  else shutdown.begin('natural', { code });
}
