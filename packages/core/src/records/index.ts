export { applicationCaller, pointsAtApplication } from './caller.js';
export {
  errorAsStored,
  errorKeyOf,
  type Path,
  pinoSetting,
  type Redact,
  redactionOf,
} from './pino-logger.js';
export { framesUnder, isErrorLike, type PinoStores, toPlainError } from './plain-error.js';
export { safeCopy } from './safe-copy.js';
