import { signals as signalExitWatches } from 'signal-exit';
import type { ExitHandlerOptions } from '../options.js';
import type { Shutdown } from '../shutdown.js';
import { listen } from './listen.js';

const DEFAULT_SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];
// Under `npm run`, one Ctrl-C can arrive twice.
const SAME_KEYPRESS_MS = 500;

/** Returns the function that stops watching. */
export function watchSignals(shutdown: Shutdown, signals: ExitHandlerOptions['signals'] = true): () => void {
  let firstAt: number | undefined;
  const onSignal = (signal: NodeJS.Signals): void => {
    const now = performance.now();
    if (shutdown.isRunning || firstAt === undefined) firstAt = now;
    if (applicationListens(signal)) return;
    if (now - firstAt > SAME_KEYPRESS_MS) shutdown.abort(signal);
    else shutdown.begin({ signal });
  };
  const watched = new Set(signals === true ? DEFAULT_SIGNALS : signals || []);
  const removers = [...watched].map((signal) => listen(signal, () => onSignal(signal)));
  return () => {
    for (const remove of removers) remove();
  };
}

/** Each loaded build of signal-exit has one listener, and counts itself where the others can see. */
function applicationListens(signal: NodeJS.Signals): boolean {
  const version4 = Reflect.get(globalThis, Symbol.for('signal-exit emitter'))?.count ?? 0;
  const version3 = Reflect.get(process, '__signal_exit_emitter__')?.count ?? 0;
  return process.listenerCount(signal) > 1 + (signalExitWatches.includes(signal) ? version4 + version3 : 0);
}
