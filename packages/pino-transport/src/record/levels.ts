import { withoutColors } from '@cant/core/internal';
import type { CantTransportOptions } from '../options.js';

/**
 * Decides whether a record is printed as an error line (`Unable to …`). At `error`, it always is. At `warning`, it must
 * carry an error. At `info`, which includes debug and trace, it must carry an error and an HTTP status of 400 or more.
 */
export type Severity = 'error' | 'warning' | 'info';

/** Reads levels by pino's standard names, and by any custom levels that the user or pino has defined. */
export interface Levels {
  /** Returns the number for a level as it was written. Returns undefined for no level, or for an unknown label. */
  numberOf(level: unknown): number | undefined;
  /** Returns the level's name in lower case, or its number as text if it has no name. */
  labelOf(level: number | undefined): string | undefined;
  /**
   * Returns `error` for error and fatal, `warning` for warn or no level, and `info` below warn. The `errorLevel` option
   * (the lowest level at which a logged error gets an error line) moves the start of `warning` from warn.
   */
  severityOf(level: number | undefined): Severity;
  /** Returns a number that is higher for a more severe level. A custom level such as `error: 3` ranks as pino's 50. */
  rankOf(level: number | undefined): number;
  isFatal(level: number | undefined): boolean;
}

// pino's standard level numbers. `rankOf` puts every level on this scale.
export const WARN_LEVEL = 40;
export const ERROR_LEVEL = 50;
export const FATAL_LEVEL = 60;

// pino's labels, and what other loggers call the same things.
const STANDARD_LABELS: Record<number, string[]> = {
  10: ['trace'],
  20: ['debug', 'verbose'],
  30: ['info', 'notice', 'http'],
  40: ['warn', 'warning'],
  50: ['error', 'err', 'severe'],
  60: ['fatal', 'crit', 'critical', 'alert', 'emerg', 'emergency', 'panic'],
};

/** Combines the standard levels, the logger's levels (`fromPino`) and the `customLevels` option. Later ones win. */
export function createLevels(
  { customLevels: custom, errorLevel }: CantTransportOptions,
  fromPino: Record<string, number> = {},
): Levels {
  const standard = new Map(
    Object.entries(STANDARD_LABELS).flatMap(([number, labels]) =>
      labels.map((label) => [label, Number(number)] as const),
    ),
  );
  const customPairs = [...levelPairs(fromPino), ...levelPairs(custom)];
  const numbers = new Map([...standard, ...customPairs, ['silent', Number.POSITIVE_INFINITY]]);
  const fatal = numbers.get('fatal') ?? FATAL_LEVEL;
  const error = numbers.get('error') ?? ERROR_LEVEL;
  const warn = numbers.get('warn') ?? WARN_LEVEL;
  const customSeverities = severitiesByName(customPairs, standard, Math.max(fatal, error));

  function numberOf(level: unknown): number | undefined {
    if (typeof level !== 'string') return typeof level === 'number' ? level : undefined;
    const exact = numbers.get(level);
    if (exact !== undefined) return exact;
    const label = withoutColors(level).trim().toLowerCase();
    return /^\d+$/.test(label) ? Number(label) : numbers.get(label);
  }

  const lowestWarningLevel = numberOf(errorLevel);
  function labelOf(level: number | undefined): string | undefined {
    return (
      customPairs.findLast(([, number]) => number === level)?.[0] ??
      STANDARD_LABELS[level ?? 0]?.[0] ??
      level?.toString()
    );
  }

  function severityOf(level: number | undefined): Severity {
    if (level === undefined) return 'warning';
    const severity = customSeverities.get(level) ?? severityByNumber(level, error, warn);
    if (severity === 'error' || lowestWarningLevel === undefined) return severity;
    return level >= lowestWarningLevel ? 'warning' : 'info';
  }

  function rankOf(level: number | undefined): number {
    const standardLevel = standard.get(labelOf(level) ?? '') ?? level ?? WARN_LEVEL;
    return severityOf(level) === 'error'
      ? Math.max(standardLevel, ERROR_LEVEL)
      : Math.min(standardLevel, ERROR_LEVEL - 1);
  }

  return { numberOf, labelOf, severityOf, rankOf, isFatal: (level) => level === fatal };
}

/** Returns the severities of the custom levels that have a standard name, or that are above `highestErrorLevel`. */
function severitiesByName(
  customPairs: [label: string, level: number][],
  standard: Map<string, number>,
  highestErrorLevel: number,
): Map<number, Severity> {
  const severities = new Map<number, Severity>();
  for (const [label, level] of customPairs) {
    const standardLevel = standard.get(label);
    // A custom level above `fatal`, such as `audit: 70`, is high to pass every filter. It does not mean a failure.
    if (level > highestErrorLevel && standardLevel !== FATAL_LEVEL) severities.set(level, 'warning');
    // Go by the name, not the number, since syslog's levels run the other way: `error` is 3 and `info` is 6.
    else if (standardLevel !== undefined)
      severities.set(level, severityByNumber(standardLevel, ERROR_LEVEL, WARN_LEVEL));
  }
  return severities;
}

/** Returns pino-pretty's label for one of pino's standard levels, such as `ERROR` for 50. Otherwise undefined. */
export function standardLabel(level: number | undefined): string | undefined {
  return STANDARD_LABELS[level ?? 0]?.[0]?.toUpperCase();
}

function severityByNumber(level: number, error: number, warn: number): Severity {
  if (level >= error) return 'error';
  return level >= warn ? 'warning' : 'info';
}

/** Parses `customLevels`, which is either `'err:99,info:1'` or `{ err: 99, info: 1 }`. */
function levelPairs(levels: CantTransportOptions['customLevels']): [label: string, level: number][] {
  if (!levels) return [];
  const pairs =
    typeof levels === 'string' ? levels.split(',').map((pair) => pair.split(':')) : Object.entries(levels);
  return pairs.map(([label = '', level], index) => [label.toLowerCase(), Number(level ?? index)]);
}

/** Throws a TypeError if one of these options is set to an unknown level. */
export function checkLevels(
  levels: Levels,
  levelOptions: Pick<CantTransportOptions, 'errorLevel' | 'minimumLevel'>,
): void {
  for (const [name, level] of Object.entries(levelOptions)) {
    if (level && levels.numberOf(level) === undefined)
      throw new TypeError(`The '${name}' option must be a number or a level name, not '${level}'`);
  }
}
