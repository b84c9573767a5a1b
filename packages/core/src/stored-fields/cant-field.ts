import { analyze } from '../diagnose/analyze.js';
import type { ErrorContext } from '../diagnose/context.js';
import { exitInfoOfChain } from '../diagnose/exit-info.js';
import { fingerprintOf } from '../fingerprint/fingerprint.js';
import { escapeText } from '../render/escape.js';
import { renderLine } from '../render/line.js';
import { maskText } from '../secrets/mask-text.js';

/** What @cant/pino-transport adds to an error record with `format: 'json'`. See docs/stored-fields.md. */
export interface CantField {
  /** The line of text that describes the error: `PROGRAM: Unable to ACTION: REASON at FILE line N`. */
  line: string;
  /** Why the action failed, such as `No such file or directory`. */
  reason?: string;
  /** The system error's number, such as 2 for ENOENT, or 0 if there is none. */
  errno: number;
  /** The code that a crash on this error would exit with. */
  exitCode: number;
  /** The error's source file, in the application or else in a library. */
  file?: string;
  lineNumber?: number;
  /** Set only for minified code. */
  column?: number;
  /** A hash that is the same for errors of one kind. */
  fingerprint: string;
}

/** Returns a record's `cant` field. `context` has details such as the log message. `program` starts `line`. */
export function cantField(error: unknown, context: ErrorContext, program: string): CantField {
  const analysis = analyze(error, context);
  const { sentence, site, chain } = analysis;
  const { errno, exitCode } = exitInfoOfChain(chain);
  const location = site.location ?? site.libraryFrame;
  return {
    line: renderLine(analysis, { program }).text,
    reason: sentence.reason && escapeText(maskText(sentence.reason)),
    errno,
    exitCode,
    file: location?.file,
    lineNumber: location?.line,
    column: site.location?.column,
    fingerprint: fingerprintOf(error, context, analysis),
  };
}
