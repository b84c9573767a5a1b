import { BROKEN_PIPE_CODE, type Shutdown } from '../shutdown.js';
import { brokeUnnoticed } from './broken-pipe.js';
import { listen } from './listen.js';

const UNSETTLED_AWAIT_CODE = 13;

/** The event loop has run dry. */
export function watchNaturalEnd(shutdown: Shutdown): (() => void)[] {
  let ranDryWithNoCode = false;

  const onBeforeExit = (): void => {
    ranDryWithNoCode = !process.exitCode;
    if (!shutdown.isRunning || !(shutdown.hasWork || isAwaitUnsettled() || brokeUnnoticed())) return;
    const resources = process.getActiveResourcesInfo().length;
    setImmediate(() => {
      // Another `beforeExit` listener has found more to do, so this was not the end.
      if (process.getActiveResourcesInfo().length <= resources) end(shutdown);
    });
  };

  // Newer Node tells of an unsettled await only by this code. From `process.exit(13)` it has a caller.
  const onExit = (code: number): void => {
    if (
      !ranDryWithNoCode ||
      code !== UNSETTLED_AWAIT_CODE ||
      /at process\.exit\b/.test(`${new Error().stack}`)
    )
      return;
    reportUnsettledAwait(shutdown);
  };
  return [listen('beforeExit', onBeforeExit), listen('exit', onExit)];
}

function end(shutdown: Shutdown): void {
  const code = Number(process.exitCode ?? 0);
  if (isAwaitUnsettled()) reportUnsettledAwait(shutdown);
  else if (code === 0 && brokeUnnoticed()) shutdown.begin({ code: BROKEN_PIPE_CODE });
  else shutdown.begin({ code }, true);
}

/** Node 20 sets code 13 from this listener, which signal-exit defeats by setting 0 first. */
function isAwaitUnsettled(): boolean {
  return (
    process.exitCode === undefined &&
    process.listeners('exit').some(({ name }) => name === 'handleProcessExit')
  );
}

function reportUnsettledAwait(shutdown: Shutdown): void {
  // With no frames, since none of them would be the user's.
  const error = Object.assign(new Error('Unable to finish: a top-level await never settled'), { stack: '' });
  shutdown.crash(error, UNSETTLED_AWAIT_CODE);
}
