// What the transport and the exit handler need beyond the public API. This is not for users: it changes with those two
// packages, which pin core's exact version.

// An error and its context, as text or as data
export { errorIn, isFailure, stackText } from './diagnose/causes/shape.js';
export type { Context } from './diagnose/context.js';
export { outcomeOfError } from './diagnose/outcome.js';
// The running program
export { behindLauncher, isVerbose, mainScript } from './host.js';
// So that the exit handler starts by loading one file of core, not two.
export * from './index.js';
export * from './problem/index.js';
export { knownProgramName } from './program.js';
// Putting an error into a pino record
export { get } from './property.js';
export { cantField } from './records/cant-field.js';
export { ENDING, type EndingField } from './records/ending.js';
export * from './records/index.js';
export { processMark, REPORTED_BY } from './records/reported-by.js';
export { renderError } from './render/error-text.js';
// Making other text safe to show
export { escapeText } from './render/escape.js';
export * from './secrets/index.js';
export { createRecordSources, type RecordSources } from './source/record-sources.js';
export { isStackText } from './stack/sections.js';
export { parseJson } from './text/json.js';
export { withoutQuery } from './text/url.js';
export { unknownOptionWarnings } from './unknown-options.js';
