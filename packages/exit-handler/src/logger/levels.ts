import { pinoSetting, safeGet } from '@cant/core/internal';

export type Level = 'info' | 'warn' | 'error' | 'fatal';

type LevelMethod = (...args: unknown[]) => unknown;

// The method names to try for each level: pino's first, and then syslog's.
const METHOD_NAMES: Record<Level, string[]> = {
  info: ['info', 'notice'],
  warn: ['warn', 'warning', 'error', 'err'],
  error: ['error', 'err'],
  fatal: ['fatal', 'emerg', 'emergency', 'panic', 'alert', 'crit', 'critical'],
};

/**
 * Returns the logger's method for `level`. An `error` or `fatal` record must not be lost, so those fall back to the
 * most severe method. Returns undefined when the logger has no suitable method.
 */
export function logMethodFor(logger: unknown, level: Level): LevelMethod | undefined {
  const named = METHOD_NAMES[level].map((name) => safeGet(logger, name)).find(isMethod);
  if (named || level === 'info' || level === 'warn') return named;
  return level === 'error' ? logMethodFor(logger, 'fatal') : mostSevereMethod(logger);
}

/** Returns the method of the most severe custom level. With pino's `levelComparison: 'DESC'`, lower is worse. */
function mostSevereMethod(logger: unknown): LevelMethod | undefined {
  const comparison = pinoSetting(logger, 'levelComp');
  const direction = isMethod(comparison) && comparison(0, 1) ? -1 : 1;
  return Object.entries<number>(Object(safeGet(safeGet(logger, 'levels'), 'values')))
    .filter(([, number]) => Number.isFinite(number))
    .sort(([, one], [, other]) => (other - one) * direction)
    .map(([name]) => safeGet(logger, name))
    .find(isMethod);
}

function isMethod(value: unknown): value is LevelMethod {
  return typeof value === 'function';
}
