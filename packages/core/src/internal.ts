// What the transport and the exit handler share: the steps of `formatError`, and the fields they put in records.
// Not for users: it changes with those two, which pin this package's exact version.
export { examine, type Finding } from './diagnose/diagnose.js';
export { get } from './diagnose/property.js';
export { withoutQuery } from './diagnose/readers/http-client.js';
export { isStackText } from './diagnose/stack/sections.js';
export { isVerbose } from './host.js';
// So that the exit handler starts by loading one file of core, not two.
export * from './index.js';
export { programName } from './program.js';
export { applicationCaller, pointsAtApplication } from './records/caller.js';
export { toPlainError } from './records/plain-error.js';
export { processMark, REPORTED_BY } from './records/reported-by.js';
export { renderBacktrace } from './render/backtrace.js';
export { escapeText } from './render/escape.js';
export { renderField } from './render/fields.js';
export { type Palette, renderLine } from './render/line.js';
