export { isObject } from '../property.js';
export { callerField, pointsAtApplication } from './caller.js';
export {
  errorKeyOf,
  hasBinding,
  type Path,
  pinoSetting,
  pinoSymbol,
  type Redact,
  redactionOf,
} from './pino-logger.js';
export { isErrorLike, privateCopy } from './private-copy.js';
export { framesUnder, safeCopy, safeInnerErrors } from './safe-copy.js';
