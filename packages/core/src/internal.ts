// The steps of `formatError`, for the transport, which lays them out its own way.
// Not for users: it changes with the transport, which pins this package's exact version.
export { examine, type Finding } from './diagnose/diagnose.js';
export { isVerbose } from './host.js';
export { programName } from './program.js';
export { renderBacktrace } from './render/backtrace.js';
export { escapeText } from './render/escape.js';
export { renderField } from './render/fields.js';
export { type Palette, renderLine } from './render/line.js';
