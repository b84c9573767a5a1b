import { get } from '@cant/core/internal';
import { BROKEN_PIPE_CODE, type Shutdown } from '../shutdown.js';
import { isBrokenStdout } from './broken-pipe.js';
import { listen } from './listen.js';

export function failWith(shutdown: Shutdown, error: unknown): void {
  if (isBrokenStdout(error)) shutdown.begin({ code: BROKEN_PIPE_CODE });
  else shutdown.crash(error);
}

export function watchCrashes(shutdown: Shutdown): (() => void)[] {
  const mode = rejectionMode();
  const onException = (error: unknown): void => {
    // In strict mode a reason that is no Error comes here in a wrapper first, and then as it is.
    if (mode !== 'strict' || get(error, 'code') !== 'ERR_UNHANDLED_REJECTION') failWith(shutdown, error);
  };
  const removers = [listen('uncaughtException', onException)];
  if (mode !== 'warn' && mode !== 'none')
    removers.push(listen('unhandledRejection', (reason) => failWith(shutdown, reason)));
  return removers;
}

function rejectionMode(): string | undefined {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  return [...flags.matchAll(/--unhandled-rejections[= ]([\w-]+)/g)].at(-1)?.[1];
}
