import { createSourcesForRecord, type SourcesForRecord } from '@cant/core/internal';
import type * as Pretty from 'pino-pretty';
import type { CantTransportOptions } from './options.js';
import { STDOUT_FD } from './output/destination.js';
import { createLevels, type Levels } from './record/levels.js';
import { splitPath } from './record/record.js';

/** The settings that pino sends to a transport in its `PINO_CONFIG` message. */
export interface PinoConfig {
  levels?: { values?: Record<string, number> };
  messageKey?: string;
  errorKey?: string;
}

/** What the log formatter needs from its caller, such as the stream that pino writes to, or the `pino-cant` command. */
export interface Environment {
  /** Loads pino-pretty. The `pino-cant` command delays this until a record needs it, so that it starts faster. */
  loadPretty(): Pick<typeof Pretty, 'prettyFactory' | 'colorizerFactory'>;
  /** Returns the program's name for when neither the options nor the record give one. */
  defaultProgramName(): string | undefined;
  /** Returns the application's main script. Absent when the formatter runs outside the application's process. */
  mainScript?(): string | undefined;
  /** Whether error lines (`Unable to …`) go to a terminal. */
  errorsGoToTerminal: boolean;
  /** True when the other (non-error) records have a destination that is neither descriptor 1 nor a terminal. */
  othersAreRedirected?: boolean;
  /** Whether error lines go to the same terminal, pipe or file as stderr. */
  errorsGoToStderr: boolean;
}

/** The options, with pino's own settings and the defaults filled in. */
export interface Settings {
  options: CantTransportOptions;
  environment: Environment;
  messageKey: string;
  levelKey: string;
  /** `levelKey` split at its dots, since it may name a nested property. */
  levelPath: string[];
  levels: Levels;
  minimumLevel: number;
  timestampKey: string;
  /** The keys under which a record may hold its error, in the order in which they are tried. */
  errorKeys: string[];
  /**
   * Gives access to the source files in a record's stack, to apply source maps and to quote the line with a bug. The
   * record's pid and time tell when the code ran, so that a file edited since is not used. Absent with `source: false`.
   */
  sourcesOf?: SourcesForRecord;
  /** The `others` option, for records that are not errors. With `format: 'json'`, `'pretty'` becomes `'json'`. */
  nonErrorMode: 'pretty' | 'json' | 'hide';
  /** Whether an error line begins with the time, level and pid. */
  hasHeader: boolean;
  colorize: boolean;
  newline: string;
  /** The options that are passed on to pino-pretty. */
  prettyOptions: Pretty.PrettyOptions;
}

/** Returns the settings for these options. An option wins over the same setting in `pino`, the logger's own config. */
export function createSettings(
  options: CantTransportOptions,
  environment: Environment,
  pino: PinoConfig = {},
): Settings {
  const messageKey = options.messageKey ?? pino.messageKey ?? 'msg';
  // The option is an array in code, and a string with commas on the command line.
  const errorLike = String(options.errorLikeObjectKeys ?? 'err,error').split(',');
  const errorKeys = [...new Set([options.errorKey ?? pino.errorKey ?? [], errorLike].flat())];
  const levelKey = options.levelKey ?? 'level';
  const timestampKey = options.timestampKey ?? 'time';
  const levels = createLevels(options, pino.levels?.values);
  const nonErrorMode = nonErrorModeOf(options);
  const keys = { messageKey, levelKey, timestampKey };
  return {
    options,
    environment,
    ...keys,
    levelPath: splitPath(levelKey),
    levels,
    minimumLevel: (options.minimumLevel && levels.numberOf(options.minimumLevel)) || Number.NEGATIVE_INFINITY,
    errorKeys,
    sourcesOf: options.source === false ? undefined : createSourcesForRecord(),
    nonErrorMode,
    hasHeader: options.header ?? hasHeaderByDefault(options, nonErrorMode),
    colorize: shouldColorize(options, environment.errorsGoToTerminal),
    newline: options.crlf ? '\r\n' : '\n',
    prettyOptions: {
      ...prettyOptionsOf(options, environment, pino),
      ...keys,
      errorLikeObjectKeys: errorKeys,
    },
  };
}

function prettyOptionsOf(
  options: CantTransportOptions,
  environment: Environment,
  pino: PinoConfig,
): Pretty.PrettyOptions {
  return {
    ...options,
    // pino-pretty would choose colour by whether stdout is a terminal, which is wrong for another destination.
    ...(environment.othersAreRedirected && { colorize: shouldColorize(options, false) }),
    errorProps: options.errorProps ?? '',
    include: options.include ?? undefined,
    customLevels: options.customLevels ?? pino.levels?.values,
    // The formatter filters by level itself: pino-pretty mishandles labels, and numbers between its standard levels.
    minimumLevel: undefined,
  };
}

function nonErrorModeOf({ format, others }: CantTransportOptions): Settings['nonErrorMode'] {
  return format === 'json' && others !== 'hide' ? 'json' : (others ?? 'pretty');
}

function hasHeaderByDefault(options: CantTransportOptions, mode: Settings['nonErrorMode']): boolean {
  return (mode === 'pretty' && hasOneDestination(options)) || !!options.translateTime;
}

function shouldColorize({ colorize }: CantTransportOptions, isTerminal: boolean): boolean {
  return colorize ?? colorFromEnvironment() ?? isTerminal;
}

function hasOneDestination({ destination, errorDestination }: CantTransportOptions): boolean {
  const [others, errors] = [destination || STDOUT_FD, errorDestination];
  // Compare as text too, because `2` and `'2'` are the same descriptor.
  return errors == null || errors === others || (typeof errors !== 'object' && `${errors}` === `${others}`);
}

/** Whether the environment variables turn colour on or off. Returns undefined when none of them decides. */
function colorFromEnvironment(): boolean | undefined {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return TERM === 'dumb' ? false : undefined;
}
