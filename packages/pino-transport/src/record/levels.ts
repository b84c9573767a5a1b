import { stripVTControlCharacters } from 'node:util';
import type { CantTransportOptions } from '../options.js';

/** `error` records are error records, and `warning` ones are if they carry an error. */
export type Severity = 'error' | 'warning' | 'routine';

export interface Levels {
  /** Nothing for a record with no level, or with a label that is not known. */
  numberOf(level: unknown): number | undefined;
  /** In lower case. A level with no name gives its number. */
  labelOf(level: number | undefined): string | undefined;
  severityOf(level: number | undefined): Severity;
  /** The level on pino's usual scale, for ranking: a custom level may have any number. */
  gravityOf(level: number | undefined): number;
  isFatal(level: number | undefined): boolean;
}

// pino's labels, and what other loggers call the same things.
const STANDARD: Record<number, string[]> = {
  10: ['trace'],
  20: ['debug', 'verbose'],
  30: ['info', 'notice', 'http'],
  40: ['warn', 'warning'],
  50: ['error', 'err', 'severe'],
  60: ['fatal', 'crit', 'critical', 'alert', 'emerg', 'emergency', 'panic'],
};

export function createLevels(
  { customLevels: custom, errorLevel }: CantTransportOptions,
  fromPino: Record<string, number> = {},
): Levels {
  const standard = new Map(
    Object.entries(STANDARD).flatMap(([number, labels]) =>
      labels.map((label) => [label, Number(number)] as const),
    ),
  );
  const defined = [...levelPairs(fromPino), ...levelPairs(custom)];
  const numbers = new Map([...standard, ...defined, ['silent', Number.POSITIVE_INFINITY]]);
  const [fatal = 60, error = 50, warn = 40] = ['fatal', 'error', 'warn'].map((label) => numbers.get(label));
  const named = severitiesByName(defined, standard, Math.max(fatal, error));

  function numberOf(level: unknown): number | undefined {
    if (typeof level !== 'string') return typeof level === 'number' ? level : undefined;
    if (numbers.has(level)) return numbers.get(level);
    const label = (level.includes('\x1b') ? stripVTControlCharacters(level) : level).trim().toLowerCase();
    return /^\d+$/.test(label) ? Number(label) : numbers.get(label);
  }

  const lowest = numberOf(errorLevel);
  function labelOf(level: number | undefined): string | undefined {
    return (
      defined.findLast(([, number]) => number === level)?.[0] ??
      STANDARD[level ?? 0]?.[0] ??
      level?.toString()
    );
  }

  function severityOf(level: number | undefined): Severity {
    if (level === undefined) return 'warning';
    const severity = named.get(level) ?? rank(level, error, warn);
    if (severity === 'error' || lowest === undefined) return severity;
    return level >= lowest ? 'warning' : 'routine';
  }

  function gravityOf(level: number | undefined): number {
    const usual = standard.get(labelOf(level) ?? '') ?? level ?? 40;
    return severityOf(level) === 'error' ? Math.max(usual, 50) : Math.min(usual, 49);
  }

  return { numberOf, labelOf, severityOf, gravityOf, isFatal: (level) => level === fatal };
}

/** The user's own levels whose name says more than their number. */
function severitiesByName(
  defined: [label: string, level: number][],
  standard: Map<string, number>,
  highest: number,
): Map<number, Severity> {
  const severities = new Map<number, Severity>();
  for (const [label, level] of defined) {
    const usual = standard.get(label);
    // A level such as `audit` goes above `fatal` so that no filter drops it, not because anything failed.
    if (level > highest && usual !== 60) severities.set(level, 'warning');
    // syslog's levels run the other way.
    else if (usual !== undefined) severities.set(level, rank(usual, 50, 40));
  }
  return severities;
}

/** As pino-pretty shows it. */
export function standardLabel(level: number | undefined): string | undefined {
  return STANDARD[level ?? 0]?.[0]?.toUpperCase();
}

function rank(level: number, error: number, warn: number): Severity {
  if (level >= error) return 'error';
  return level >= warn ? 'warning' : 'routine';
}

/** From `'err:99,info:1'` or `{ err: 99, info: 1 }`. */
function levelPairs(levels: CantTransportOptions['customLevels']): [label: string, level: number][] {
  if (!levels) return [];
  const pairs =
    typeof levels === 'string' ? levels.split(',').map((pair) => pair.split(':')) : Object.entries(levels);
  return pairs.map(([label = '', level], index) => [label.toLowerCase(), Number(level ?? index)]);
}

/** Throws for an option that names a level which is not known. */
export function checkLevels(
  levels: Levels,
  named: Pick<CantTransportOptions, 'errorLevel' | 'minimumLevel'>,
): void {
  for (const [name, level] of Object.entries(named)) {
    if (level && levels.numberOf(level) === undefined)
      throw new TypeError(`The '${name}' option must be a number or a level name, not '${level}'`);
  }
}
