// What @cant/pino-transport and @cant/exit-handler need beyond the public API. This is not for users: it changes with
// those two packages, which pin core's exact version.

export { errorInItem, looksLikeError, stackText } from './diagnose/causes/shape.js';
export type { ErrorContext } from './diagnose/context.js';
export { exitInfoOfError } from './diagnose/exit-info.js';
export { isVerbose, mainScript, scriptBehindPm2 } from './host.js';
// The public API is repeated here, so that the exit handler need not also load the bundle of `@cant/core`.
export * from './index.js';
export { callerField, pointsAtApplication } from './pino/caller.js';
export { maskedCopyOf, maskedInnerErrors, stackWithHeader } from './pino/masked-copy.js';
export {
  errorKeyOf,
  hasBinding,
  type KeyPath,
  pinoSetting,
  pinoSymbol,
  type Redact,
  redactorOf,
} from './pino/pino-logger.js';
export { isErrorLike, privateCopy } from './pino/private-copy.js';
export { generalizePath } from './problem/generalize.js';
export { type ErrorIdentity, identifyError } from './problem/identity.js';
export { knownProgramName } from './program.js';
export { isObject, safeGet } from './property.js';
export { renderError } from './render/error-text.js';
export { escapeText } from './render/escape.js';
export { maskText } from './secrets/mask-text.js';
export { maskProperty } from './secrets/mask-value.js';
export { maskByFormat } from './secrets/shapes.js';
export { createSourcesForRecord, type SourcesForRecord } from './source/record-sources.js';
export { isStackText } from './stack/sections.js';
export { cantField } from './stored-fields/cant-field.js';
export { ENDING, type EndingField } from './stored-fields/ending.js';
export { processIdentity, REPORTED_BY } from './stored-fields/reported-by.js';
export { parseJson } from './text/json.js';
export { withoutQuery } from './text/url.js';
export { withoutColors } from './text/words.js';
export { unknownOptionWarnings } from './unknown-options.js';
