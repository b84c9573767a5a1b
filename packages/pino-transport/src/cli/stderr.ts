// Prints the `pino-cant` command's notices and failures on stderr, and sets the exit code for a failure.

import { exitCodeOf, formatError } from '@cant/core';
import { escapeText } from '@cant/core/internal';
import { InputError } from '../input/binary.js';
import { writeNotice } from '../output/notices.js';

export const COMMAND_NAME = 'pino-cant';

// The exit codes of sysexits.h for a mistake on the command line, and for bad input. The usual code for such a mistake,
// 2, is already taken: this command exits with the errno of a failed call, and 2 is ENOENT.
export const EX_USAGE = 64;
export const EX_DATAERR = 65;

export function printNotice(message: string): void {
  writeNotice(`${COMMAND_NAME}: ${escapeText(message)}\n`);
}

/** Prints the message and sets the exit code. The process keeps running. */
export function failWith(message: string, exitCode: number): void {
  printNotice(message);
  process.exitCode = exitCode;
}

/**
 * Prints `Unable to ACTION: REASON` on stderr, and sets the exit code from the error, such as 2 for ENOENT. `action`
 * is a phrase such as `write the output`. Without it, the wording comes from the error alone.
 */
export function reportError(error: unknown, action?: string): void {
  writeNotice(formatError(error, { program: COMMAND_NAME, unableTo: action, backtrace: 'never' }));
  process.exitCode = exitCodeOf(error);
}

/** Prints why a file could not be read, and sets the exit code: 65 for bad content (InputError), or else the errno. */
export function reportInputError(error: unknown, file: string): void {
  const action = `read ${inputName(file)}`;
  if (error instanceof InputError) failWith(`Unable to ${action}: ${error.message}`, EX_DATAERR);
  // An error with a `path` already names the file, so `action` is left out.
  else reportError(error, Object(error).path ? undefined : action);
}

/** Returns how a message names an input: its file name in quotes, or `stdin` for `-`. */
export function inputName(file: string): string {
  return file === '-' ? 'stdin' : `'${file}'`;
}
