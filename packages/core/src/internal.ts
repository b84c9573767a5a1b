// What @cant/pino-transport and @cant/exit-handler need beyond the public API. This is not for users: it changes with
// those two packages, which pin core's exact version.

// `looksLikeError` tests for an error's properties, such as a stack. `errorInItem` also looks one level inside a value,
// as in `{ reason: error }`. `stackText` returns a stack as one string, even if it was logged as an array of lines.
export { errorInItem, looksLikeError, stackText } from './diagnose/causes/shape.js';
export type { ErrorContext } from './diagnose/context.js';
// Returns an error's errno, and the code that a process should exit with after that error.
export { exitInfoOfError } from './diagnose/exit-info.js';
// `isVerbose` tests for `CANT_VERBOSE=1`. `mainScript` returns the path of the script that Node was started with.
// `scriptBehindPm2` takes such a path, and returns the application's script if the path is that of pm2's wrapper.
export { isVerbose, mainScript, scriptBehindPm2 } from './host.js';
// The public API is repeated here, so that the exit handler need not also load the bundle of `@cant/core`.
export * from './index.js';
// `pointsAtApplication` tests whether an error's stack has a frame in the application's code. For an error without one,
// `callerField` returns `{ caller: 'FILE:LINE' }`, which says where the error was logged.
export { callerField, pointsAtApplication } from './pino/caller.js';
// `maskedCopyOf` copies an error with `***` for each secret, and `maskedInnerErrors` copies only its causes that way.
// `stackWithHeader` returns an error's stack with other text in place of its message.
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
// `isErrorLike` is pino's test for an error: a string `message`. `privateCopy` makes a deep copy of an error.
export { isErrorLike, privateCopy } from './pino/private-copy.js';
// Turns `/orders/17` into `/orders/…`.
export { generalizePath } from './problem/generalize.js';
// Returns a key that errors with the same cause share, and a description of the error.
export { type ErrorIdentity, identifyError } from './problem/identity.js';
// Returns the name that was given to `setProgramName`, or else the main script's name, or else undefined.
export { knownProgramName } from './program.js';
// `safeGet` reads a property of any value, and returns undefined if that throws.
export { isObject, safeGet } from './property.js';
// Returns the whole text to print for an error.
export { renderError } from './render/error-text.js';
// Escapes a text's control characters, so that it is safe to print.
export { escapeText } from './render/escape.js';
// The next three return a copy with `***` for each secret. `maskText` takes a text, and `maskProperty` an object and a
// key. `maskByFormat` takes a text, but finds only the secrets that have a known format, such as a JWT.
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
