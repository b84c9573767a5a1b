import { BROKEN_PIPE_CODE, type Shutdown } from '../shutdown.js';
import { isBrokenStdout } from './broken-pipe.js';
import { listen } from './listen.js';

export function failWith(shutdown: Shutdown, error: unknown): void {
  if (isBrokenStdout(error)) shutdown.begin({ code: BROKEN_PIPE_CODE });
  else shutdown.crash(error);
}

export function watchCrashes(shutdown: Shutdown): (() => void)[] {
  // Only `unhandledRejection` gets a reason that is no Error unwrapped.
  const events = rejectionsAreFatal() ? ['uncaughtException', 'unhandledRejection'] : ['uncaughtException'];
  return events.map((event) => listen(event, (error: unknown) => failWith(shutdown, error)));
}

function rejectionsAreFatal(): boolean {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const mode = [...flags.matchAll(/--unhandled-rejections[= ](\w+)/g)].at(-1)?.[1];
  return mode !== 'warn' && mode !== 'none';
}
