import { analyze } from '../diagnose/analyze.js';
import type { ErrorContext } from '../diagnose/context.js';
import { exitInfoOf } from '../diagnose/exit-info.js';
import { fingerprintOf } from '../fingerprint/fingerprint.js';
import { escapeText } from '../render/escape.js';
import { renderLine } from '../render/line.js';
import { maskText } from '../secrets/mask-text.js';

/** What `format: 'json'` adds to an error record. It is stored in logs: see docs/stored-fields.md. */
export interface CantField {
  /** The sentence that describes the error. */
  line: string;
  reason?: string;
  /** 0 unless a system call failed. */
  errno: number;
  /** The code that a crash on this error would exit with. */
  exitCode: number;
  file?: string;
  lineNumber?: number;
  column?: number;
  fingerprint: string;
}

/** Returns the value of the `cant` field for an error record. */
export function cantField(error: unknown, context: ErrorContext, program: string): CantField {
  const analysis = analyze(error, context);
  const { sentence, site, chain } = analysis;
  const { errno, exitCode } = exitInfoOf(chain);
  const location = site.location ?? site.libraryFrame; // `libraryFrame` is the first frame in a library.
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
