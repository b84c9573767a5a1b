// A wait status (Perl's `$?`) says how a child process ended: the exit code is the high byte, and the signal the low.
import { builtinModule } from '../host.js';

// The low byte of a process that was stopped, and not killed. The signal is then in the high byte.
const STOPPED = 0x7f;
const CORE_DUMPED = 0x80;

/** Returns a text such as `program returned 3` or `program died with signal 9`, or an empty string for status 0. */
export function describeStatus(status: number = 0): string {
  if (!status) return '';
  const highByte = (status >> 8) & 0xff;
  const signal = status & 0x7f;
  if (signal === 0) return `program returned ${highByte}`;
  if ((status & 0xff) === STOPPED) return `program stopped with signal ${highByte}`;
  return `program died with signal ${signal}${status & CORE_DUMPED ? ', coredumped' : ''}`;
}

/** Returns the wait status for a text from `describeStatus`, or 0 for any other text. */
export function parseStatus(text: string): number {
  const [, how, digits, dumped] =
    /^program (returned|stopped|died) (?:with signal )?(\d+)(, coredumped)?$/.exec(text) ?? [];
  const number = Number(digits ?? 0);
  if (how === 'died') return number | (dumped ? CORE_DUMPED : 0);
  return (number << 8) | (how === 'stopped' ? STOPPED : 0);
}

/** Returns the wait status for a child's exit code and signal name as Node reports them, or 0 if it has neither. */
export function toWaitStatus(exitCode: unknown, signal: unknown): number {
  const signalNumber = builtinModule('os')?.constants.signals[signal as string];
  if (typeof signalNumber === 'number') return signalNumber;
  if (typeof exitCode !== 'number' || !exitCode) return 0;
  // Windows has exit codes above 255. A multiple of 256 becomes 255, so that a failure does not turn into 0.
  return (exitCode & 0xff || 0xff) << 8;
}
