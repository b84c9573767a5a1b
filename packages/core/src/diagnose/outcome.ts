import { dieExitCode } from '../rules/exit-code.js';
import { type Chain, chainOf, reasonFor } from './chain.js';

/** Perl's `$!` and `$?`, and what `die` makes of them. */
export interface Outcome {
  /** The host's errno number, or 0. */
  errno: number;
  /** The errno's name, such as `ENOENT`. */
  code?: string;
  /** A raw wait status, or 0. */
  status: number;
  /** From 1 to 255. */
  exitCode: number;
}

/** What Perl's `die` would exit with for this error: its errno, else a child's exit code, else 255. */
export function exitCodeOf(error: unknown): number {
  return outcomeOfError(error).exitCode;
}

/** Perl's `"$!"`: the errno or status text, else the root error's message. Empty for no error. */
export function reasonOf(error: unknown): string {
  return error == null ? '' : reasonFor(chainOf(error).root);
}

export function outcomeOfError(error: unknown): Outcome {
  return outcomeOf(chainOf(error));
}

export function outcomeOf(chain: Chain | undefined): Outcome {
  const errno = chain?.root.reading.errno;
  const status = chain?.links.find((link) => link.reading.status)?.reading.status ?? 0;
  const exitCode = dieExitCode({ errno: errno?.number, status });
  return { errno: errno?.number ?? 0, code: errno?.name, status, exitCode };
}
