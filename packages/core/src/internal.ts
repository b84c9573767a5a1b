// What @cant/pino-transport and @cant/exit-handler need beyond the public API. This is not for users: it changes with
// those two packages, which pin core's exact version.

// These find the error in an array's item, test for an error's shape (such as a stack), and return a stack as text.
export { errorInItem, looksLikeError, stackText } from './diagnose/causes/shape.js';
export type { ErrorContext } from './diagnose/context.js';
// Returns an error's errno, and the code that a process should exit with after that error.
export { exitInfoOfError } from './diagnose/exit-info.js';
// These test for `CANT_VERBOSE=1`, return the main script's path, and replace pm2's wrapper script by the real one.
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
// Returns the name that was given to `setProgramName`, or else the main script's name, or else undefined.
export { knownProgramName } from './program.js';
// `safeGet` reads a property of any value, and returns undefined if that throws.
export { isObject, safeGet } from './property.js';
// The next two return an error's whole text for printing, and a text with its control characters escaped.
export { renderError } from './render/error-text.js';
export { escapeText } from './render/escape.js';
// The next three return a copy with `***` for each secret: of a text, of one property's value, and of a text in which
// only secrets with a known format, such as a JWT, are looked for.
export { maskText } from './secrets/mask-text.js';
export { maskProperty } from './secrets/mask-value.js';
export { maskByFormat } from './secrets/shapes.js';
// Creates a reader for the source files and source maps that a log record's stack refers to.
export { createSourcesForRecord, type SourcesForRecord } from './source/record-sources.js';
// Tests whether a value is the text of an error's stack.
export { isStackText } from './stack/sections.js';
// Builds the `cant` field of a log record: the error's description, exit code and location.
export { cantField } from './stored-fields/cant-field.js';
// ENDING and REPORTED_BY are the keys of the log fields that say how a process ended and which process logged a record.
export { ENDING, type EndingField } from './stored-fields/ending.js';
// `processIdentity()` returns the value for the REPORTED_BY field: an id of this process.
export { processIdentity, REPORTED_BY } from './stored-fields/reported-by.js';
// The next three parse JSON without throwing, remove a URL's query string, and remove ANSI colour codes.
export { parseJson } from './text/json.js';
export { withoutQuery } from './text/url.js';
export { withoutColors } from './text/words.js';
// Returns the text of a warning for each key of a user's options object that is not a known option.
export { unknownOptionWarnings } from './unknown-options.js';
