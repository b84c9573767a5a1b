// What the transport and the exit handler share: the steps of `formatError`, and the fields they put in records.
// Not for users: it changes with those two, which pin this package's exact version.
export type { Context } from './diagnose/context.js';
export { examine, type Finding } from './diagnose/examine.js';
export { outcomeOf, outcomeOfError } from './diagnose/outcome.js';
export { behindLauncher, isVerbose, mainScript, workingDirectory } from './host.js';
// So that the exit handler starts by loading one file of core, not two.
export * from './index.js';
export { knownProgramName } from './program.js';
export { get } from './property.js';
export { applicationCaller, pointsAtApplication } from './records/caller.js';
export { kindOf } from './records/kind.js';
export {
  errorAsStored,
  errorKeyOf,
  type Path,
  pinoSetting,
  type Redact,
  redactionOf,
} from './records/pino-logger.js';
export { framesUnder, isErrorLike, type PinoStores, toPlainError } from './records/plain-error.js';
export { processMark, REPORTED_BY } from './records/reported-by.js';
export { safeCopy } from './records/safe-copy.js';
export { escapeText } from './render/escape.js';
export { factsFor, type Layout, layOut, withFields } from './render/layout.js';
export { type Palette, renderLine } from './render/line.js';
export { maskText } from './secrets/mask-text.js';
export { maskProperty } from './secrets/mask-value.js';
export { maskShapes } from './secrets/shapes.js';
export type { Sources } from './source/sources.js';
export { createSources, processStart } from './source/sources.js';
export { isStackText } from './stack/sections.js';
export { withoutQuery } from './text/url.js';
