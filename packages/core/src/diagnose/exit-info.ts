import { dieExitCode } from '../rules/exit-code.js';
import { type CauseChain, causeChainOf, reasonFor } from './chain.js';

/** An error's errno and its child process's status (Perl's `$!` and `$?`), and the exit code that follows from them. */
export interface ExitInfo {
  /** The errno's number on this platform, or 0 if there is none. */
  errno: number;
  /** The errno's name, such as `ENOENT`. */
  code?: string;
  /** A failed child process's wait status: its exit code times 256, or the signal that killed it. Otherwise 0. */
  status: number;
  /** From 1 to 255. */
  exitCode: number;
}

/**
 * Returns the exit code for any thrown value, by the rule of Perl's `die`: the errno that explains the failure, or
 * else a failed child process's exit code, or else 255.
 *
 * @example
 * const error = await readFile('/etc/app.json').catch((thrown) => thrown);
 * exitCodeOf(error); // 2, which is ENOENT
 * exitCodeOf(new Error('No config')); // 255
 */
export function exitCodeOf(error: unknown): number {
  return exitInfoOfError(error).exitCode;
}

/**
 * Returns why an error happened, like Perl's `"$!"`: the description of its errno or its child process's status, or
 * else the innermost message in its chain of causes. Returns an empty string for `undefined` and `null`.
 *
 * @example
 * const error = await readFile('/etc/app.json').catch((thrown) => thrown);
 * reasonOf(error); // 'No such file or directory'
 */
export function reasonOf(error: unknown): string {
  return error == null ? '' : reasonFor(causeChainOf(error).rootCause);
}

/** Returns the errno, wait status and exit code of any thrown value. */
export function exitInfoOfError(error: unknown): ExitInfo {
  return exitInfoOfChain(causeChainOf(error));
}

/**
 * Returns the root cause's errno, the outermost wait status in the chain of causes, and the exit code that follows from
 * them. With no chain, the exit code is 255.
 */
export function exitInfoOfChain(chain: CauseChain | undefined): ExitInfo {
  const errno = chain?.rootCause.parsed.errno;
  const status = chain?.links.find((link) => link.parsed.waitStatus)?.parsed.waitStatus ?? 0;
  const exitCode = dieExitCode({ errno: errno?.number, status });
  return { errno: errno?.number ?? 0, code: errno?.name, status, exitCode };
}
