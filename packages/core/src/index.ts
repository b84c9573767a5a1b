export type { DiagnoseContext } from './diagnose/context.js';
// `diagnose(error)` returns what failed, why and where, as plain data.
export { type Diagnosis, diagnose, type Frame } from './diagnose/diagnose.js';
// For any thrown value, these return an exit code, and a reason such as `No such file or directory`.
export { exitCodeOf, reasonOf } from './diagnose/exit-info.js';
export type { Fact } from './diagnose/facts/collector.js';
// `attempt(work)` calls a function, and returns `{ ok: true, value }`, or `{ ok: false, error }` if it throws.
export { type Attempt, attempt } from './perl-functions/attempt.js';
// `here()` returns the `{ file, line }` of that call.
export { here } from './perl-functions/call-site.js';
// `cant(action, cause)` throws a `CantError` that says `Unable to ACTION: REASON`. `wcant()` prints that as a warning.
// `orCant(work, action)` returns the value of a function or promise, and throws such an error if it fails.
export { cant, orCant, wcant } from './perl-functions/cant.js';
export { CantError } from './perl-functions/cant-error.js';
// `croak(message)` throws an error located at the first caller in another file. `confess(message)` throws one with a
// backtrace. `carp()` and `cluck()`, respectively, print the same texts as warnings.
export { carp, cluck, confess, croak } from './perl-functions/carp.js';
// `die(message)` throws an error whose text is `MESSAGE at FILE line N.`, and `warn(message)` prints that text.
export { type DieOptions, die, warn } from './perl-functions/die.js';
// `fatal(fn)` returns a wrapper for `fn` that turns a failure, such as returning `false`, into a thrown `CantError`.
export { type FatalOptions, fatal } from './perl-functions/fatal.js';
// These register a handler for each `CantError` about to be thrown, and for each warning.
export { onDie, onWarn } from './perl-functions/hooks.js';
// `setProgramName('api')` sets the name that is printed before a failure, as in `api: Unable to …`.
export { setProgramName } from './program.js';
// `formatError(error)` returns the text to print for any thrown value.
export { type FormatErrorOptions, formatError } from './render/format-error.js';
export type { BacktraceMode } from './render/style.js';
// `formatCant(action, { errno, location })` returns the line that `cant()` would give, without creating an error.
export { type Action, type CantContext, formatCant } from './rules/cant.js';
// Like `exitCodeOf`, but takes `{ errno, status }` (a system error and a child process's status) in place of an error.
export { dieExitCode, type SystemState } from './rules/exit-code.js';
export type { Location } from './rules/location.js';
