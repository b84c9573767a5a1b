import { onExit } from 'signal-exit';
import { signalExitCode } from '../process/signal-death.js';
import type { Shutdown } from '../shutdown.js';
import { listen } from './listen.js';

/** `process.exit`, and the fatal signals that get no graceful ending. */
export function watchLastResort(shutdown: Shutdown): (() => void)[] {
  const afterAll = (code: number | null | undefined, signal: NodeJS.Signals | null): void => {
    shutdown.lastResort(signal ? { signal } : { code: code ?? 0 });
    // signal-exit is about to raise it again, which PID 1 would outlive, with its hooks already run.
    if (signal && process.pid === 1) process.exit(signalExitCode(signal));
  };
  return [
    // Ahead of pino's exit hook, so that what a hook logs is still written.
    listen('exit', (code: number) => shutdown.lastResort({ code })),
    onExit(afterAll, { alwaysLast: true }),
    // Node ignores this one, and reports EFBIG. With no other listener, signal-exit would make it fatal.
    listen('SIGXFSZ', () => {}),
  ];
}
