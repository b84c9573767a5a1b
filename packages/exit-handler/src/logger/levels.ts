import { get, pinoSetting } from '@cant/core/internal';

export type Level = 'info' | 'warn' | 'error' | 'fatal';

type LogMethod = (...args: unknown[]) => unknown;

// pino's name, and then syslog's
const NAMES: Record<Level, string[]> = {
  info: ['info', 'notice'],
  warn: ['warn', 'warning', 'error', 'err'],
  error: ['error', 'err'],
  fatal: ['fatal', 'emerg', 'emergency', 'panic', 'alert', 'crit', 'critical'],
};

/** The logger's method for a level. An error must not be lost, but a logger with no `info` wants no good news. */
export function methodFor(logger: unknown, level: Level): LogMethod | undefined {
  const named = NAMES[level].map((name) => get(logger, name)).find(isMethod);
  if (named || level === 'info' || level === 'warn') return named;
  return level === 'error' ? methodFor(logger, 'fatal') : mostSevere(logger);
}

/** Among pino's custom levels, which run downward under `levelComparison: 'DESC'`. */
function mostSevere(logger: unknown): LogMethod | undefined {
  const comparison = pinoSetting(logger, 'levelComp');
  const direction = isMethod(comparison) && comparison(0, 1) ? -1 : 1;
  return Object.entries<number>(Object(get(get(logger, 'levels'), 'values')))
    .filter(([, number]) => Number.isFinite(number))
    .sort(([, one], [, other]) => (other - one) * direction)
    .map(([name]) => get(logger, name))
    .find(isMethod);
}

function isMethod(value: unknown): value is LogMethod {
  return typeof value === 'function';
}
