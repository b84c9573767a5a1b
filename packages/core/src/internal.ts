// What @cant/pino-transport and @cant/exit-handler need beyond the public API. This is not for users: it changes with
// those two packages, which pin core's exact version. Each export is documented in the file that defines it.

// These find the error in an array's item, test for an error's shape (such as a stack), and return a stack as text.
export { errorInItem, looksLikeError, stackText } from './diagnose/causes/shape.js';
export type { ErrorContext } from './diagnose/context.js';
export { exitInfoOfError } from './diagnose/exit-info.js';
export { isVerbose, mainScript, scriptBehindPm2 } from './host.js';
// The public API is repeated here, so that the exit handler need not also load the bundle of `@cant/core`.
export * from './index.js';
// These build a log record's `caller: 'FILE:LINE'` field, and test whether an error's stack has an application frame.
export { callerField, pointsAtApplication } from './pino/caller.js';
// These copy an error or its causes with `***` for each secret, and replace the message at the top of a stack.
export { maskedCopyOf, maskedInnerErrors, stackWithHeader } from './pino/masked-copy.js';
// These read a pino logger's settings: its `errorKey`, its bindings, its internal symbols and its `redact` option.
export {
  errorKeyOf,
  hasBinding,
  type KeyPath,
  pinoSetting,
  pinoSymbol,
  type Redact,
  redactorOf,
} from './pino/pino-logger.js';
// These apply pino's looser test for an error (a string `message`), and make a deep copy that is safe to change.
export { isErrorLike, privateCopy } from './pino/private-copy.js';
// The next two group similar errors: one turns `/orders/17` into `/orders/…`, and one returns an error's group key.
export { generalizePath } from './problem/generalize.js';
export { type ErrorIdentity, identifyError } from './problem/identity.js';
export { knownProgramName } from './program.js';
export { isObject, safeGet } from './property.js';
export { renderError } from './render/error-text.js';
export { escapeText } from './render/escape.js';
// The next three replace secrets by `***`. `maskByFormat` goes only by a value's look, such as a JWT's, not by its key.
export { maskText } from './secrets/mask-text.js';
export { maskProperty } from './secrets/mask-value.js';
export { maskByFormat } from './secrets/shapes.js';
// Creates a reader for the source files and source maps that a log record's stack refers to.
export { createSourcesForRecord, type SourcesForRecord } from './source/record-sources.js';
export { isStackText } from './stack/sections.js';
// Builds the `cant` field of a log record: the error's description, exit code and location.
export { cantField } from './stored-fields/cant-field.js';
// ENDING and REPORTED_BY are the keys of the log fields that say how a process ended and which process logged a record.
export { ENDING, type EndingField } from './stored-fields/ending.js';
export { processIdentity, REPORTED_BY } from './stored-fields/reported-by.js';
export { parseJson } from './text/json.js';
export { withoutQuery } from './text/url.js';
export { withoutColors } from './text/words.js';
export { unknownOptionWarnings } from './unknown-options.js';
