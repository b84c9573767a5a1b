import { pinoSetting, safeGet } from '@cant/core/internal';

export type Level = 'info' | 'warn' | 'error' | 'fatal';

type AnyFunction = (...args: unknown[]) => unknown;

// The logger methods to try for each level, in order. A logger with custom levels may use syslog's names in place of
// pino's. If it has no method for warnings, they are logged as errors.
const METHOD_NAMES: Record<Level, string[]> = {
  info: ['info', 'notice'],
  warn: ['warn', 'warning', 'error', 'err'],
  error: ['error', 'err'],
  fatal: ['fatal', 'emerg', 'emergency', 'panic', 'alert', 'crit', 'critical'],
};

/**
 * Returns the logger's method for `level`. So that no error is lost, `error` falls back on `fatal`, and `fatal` on the
 * logger's most severe level. Returns undefined when the logger has no suitable method.
 */
export function logMethodFor(logger: unknown, level: Level): AnyFunction | undefined {
  const method = METHOD_NAMES[level].map((name) => safeGet(logger, name)).find(isFunction);
  if (method || level === 'info' || level === 'warn') return method;
  return level === 'error' ? logMethodFor(logger, 'fatal') : mostSevereMethod(logger);
}

/** Returns the method for the most severe of a pino logger's levels, or undefined when there is none. */
function mostSevereMethod(logger: unknown): AnyFunction | undefined {
  const isAtLeastAsSevere = pinoSetting(logger, 'levelComp');
  // With pino's `levelComparison: 'DESC'`, a lower number is more severe, so the order is reversed.
  const direction = isFunction(isAtLeastAsSevere) && isAtLeastAsSevere(0, 1) ? -1 : 1;
  return Object.entries<number>(Object(safeGet(safeGet(logger, 'levels'), 'values')))
    .filter(([, number]) => Number.isFinite(number))
    .sort(([, a], [, b]) => (b - a) * direction)
    .map(([name]) => safeGet(logger, name))
    .find(isFunction);
}

function isFunction(value: unknown): value is AnyFunction {
  return typeof value === 'function';
}
