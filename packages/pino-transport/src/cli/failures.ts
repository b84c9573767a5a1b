// What the command says on stderr, and the exit code that goes with it.

import { exitCodeOf, formatError } from '@cant/core';
import { escapeText } from '@cant/core/internal';
import { InputError } from '../input/binary.js';
import { writeNotice } from '../output/notices.js';
import { counted } from '../output/wording.js';

export const NAME = 'pino-cant';

// sysexits.h. The usual 2 would read as ENOENT here.
export const EX_USAGE = 64;
export const EX_DATAERR = 65;

export function say(message: string): void {
  writeNotice(`${NAME}: ${escapeText(message)}\n`);
}

export function refuse(message: string, exitCode: number): void {
  say(message);
  process.exitCode = exitCode;
}

export function report(error: unknown, unableTo?: string): void {
  writeNotice(formatError(error, { program: NAME, unableTo, backtrace: 'never' }));
  process.exitCode = exitCodeOf(error);
}

export function reportInput(error: unknown, file: string): void {
  const action = `read ${inputName(file)}`;
  if (error instanceof InputError) refuse(`Unable to ${action}: ${error.message}`, EX_DATAERR);
  else report(error, Object(error).path ? undefined : action);
}

/** A gate must not pass a file that it could not judge. */
export function reportNoLevel(file: string, lines: number, isGate: boolean): void {
  say(
    `No record with a level was found in the ${counted(lines, 'line')} of ${inputName(file)}, so its errors are not known. ` +
      'For another key or other levels, see --levelKey and --customLevels.',
  );
  if (isGate) process.exitCode ||= EX_DATAERR;
}

export function inputName(file: string): string {
  return file === '-' ? 'stdin' : `'${file}'`;
}
