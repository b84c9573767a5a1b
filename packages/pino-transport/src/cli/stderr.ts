// Prints the command's notices and failures on stderr, and sets the exit code for a failure.

import { exitCodeOf, formatError } from '@cant/core';
import { escapeText } from '@cant/core/internal';
import { InputError } from '../input/binary.js';
import { writeNotice } from '../output/notices.js';

export const COMMAND_NAME = 'pino-cant';

// From sysexits.h. The usual code for a usage error, 2, would look like ENOENT here.
export const EX_USAGE = 64;
export const EX_DATAERR = 65;

/** Prints a notice on stderr. */
export function printNotice(message: string): void {
  writeNotice(`${COMMAND_NAME}: ${escapeText(message)}\n`);
}

/** Prints a notice on stderr, and sets the exit code. */
export function failWith(message: string, exitCode: number): void {
  printNotice(message);
  process.exitCode = exitCode;
}

/** Prints the error's sentence on stderr, and sets the exit code as `die` would. */
export function reportError(error: unknown, unableTo?: string): void {
  writeNotice(formatError(error, { program: COMMAND_NAME, unableTo, backtrace: 'never' }));
  process.exitCode = exitCodeOf(error);
}

/** Prints why a file could not be read, and sets the exit code: 65 for bad content, or else the error's own. */
export function reportInputError(error: unknown, file: string): void {
  const action = `read ${inputName(file)}`;
  if (error instanceof InputError) failWith(`Unable to ${action}: ${error.message}`, EX_DATAERR);
  else reportError(error, Object(error).path ? undefined : action);
}

/** Returns how a message names an input: its file name in quotes, or `stdin` for `-`. */
export function inputName(file: string): string {
  return file === '-' ? 'stdin' : `'${file}'`;
}
