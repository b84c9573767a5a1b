// What the command says on stderr, and the exit code that goes with it.

import { exitCodeOf, formatError } from '@cant/core';
import { escapeText } from '@cant/core/internal';
import { InputError } from '../input/binary.js';
import { writeNotice } from '../output/notices.js';
import { counted } from '../output/wording.js';

export const NAME = 'pino-cant';

// From sysexits.h. The usual code for a usage error, 2, would look like ENOENT here.
export const EX_USAGE = 64;
export const EX_DATAERR = 65;

/** Prints a notice on stderr. */
export function say(message: string): void {
  writeNotice(`${NAME}: ${escapeText(message)}\n`);
}

/** Prints a notice on stderr, and sets the exit code. */
export function refuse(message: string, exitCode: number): void {
  say(message);
  process.exitCode = exitCode;
}

/** Prints the error's sentence on stderr, and sets the exit code as `die` would. */
export function report(error: unknown, unableTo?: string): void {
  writeNotice(formatError(error, { program: NAME, unableTo, backtrace: 'never' }));
  process.exitCode = exitCodeOf(error);
}

export function reportInput(error: unknown, file: string): void {
  const action = `read ${inputName(file)}`;
  if (error instanceof InputError) refuse(`Unable to ${action}: ${error.message}`, EX_DATAERR);
  else report(error, Object(error).path ? undefined : action);
}

/** Reports a file in which errors cannot be told from other lines. With `fails`, that file must not pass. */
export function reportNoLevel(file: string, lines: number, fails: boolean): void {
  say(
    `No record with a level was found in the ${counted(lines, 'line')} of ${inputName(file)}, so its errors are not known. ` +
      'For another key or other levels, see --levelKey and --customLevels.',
  );
  if (fails) process.exitCode ||= EX_DATAERR;
}

export function inputName(file: string): string {
  return file === '-' ? 'stdin' : `'${file}'`;
}
