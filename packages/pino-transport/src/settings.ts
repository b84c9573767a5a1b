import { createRecordSources, type RecordSources } from '@cant/core/internal';
import type * as Pretty from 'pino-pretty';
import type { CantTransportOptions } from './options.js';
import { createLevels, type Levels } from './record/levels.js';
import { splitPath } from './record/record.js';

/** What pino tells a transport about itself. */
export interface PinoConfig {
  levels?: { values?: Record<string, number> };
  messageKey?: string;
  errorKey?: string;
}

/** What differs between the library and the command. */
export interface Host {
  /** A function, so that the command starts without pino-pretty until a record needs it. */
  loadPretty(): Pick<typeof Pretty, 'prettyFactory' | 'colorizerFactory'>;
  /** The program's name where neither the options nor the record give one. */
  program(): string | undefined;
  /** The application's main script, if this is its process. */
  script?(): string | undefined;
  /** Whether error lines go to a terminal. */
  isTerminal: boolean;
  /** Whether the other records go to neither stdout nor a terminal. */
  othersGoElsewhere?: boolean;
  /** Whether error lines go where this process's exit handler prints. */
  sharesStderr: boolean;
}

/** The options, with pino's own settings and the defaults filled in. */
export interface Settings {
  options: CantTransportOptions;
  host: Host;
  messageKey: string;
  levelKey: string;
  levelPath: string[];
  levels: Levels;
  minimumLevel: number;
  timestampKey: string;
  errorKeys: string[];
  /** Absent where no file may be read. */
  sourcesOf?: RecordSources;
  others: 'pretty' | 'json' | 'hide';
  hasHeader: boolean;
  colorize: boolean;
  newline: string;
  /** What pino-pretty gets. */
  prettyOptions: Pretty.PrettyOptions;
}

export function createSettings(options: CantTransportOptions, host: Host, pino: PinoConfig = {}): Settings {
  const messageKey = options.messageKey ?? pino.messageKey ?? 'msg';
  // From the command line it is a string.
  const errorLike = String(options.errorLikeObjectKeys ?? 'err,error').split(',');
  const errorKeys = [...new Set([options.errorKey ?? pino.errorKey ?? [], errorLike].flat())];
  const levelKey = options.levelKey ?? 'level';
  const timestampKey = options.timestampKey ?? 'time';
  const levels = createLevels(options, pino.levels?.values);
  const others = othersOf(options);
  const keys = { messageKey, levelKey, timestampKey };
  return {
    options,
    host,
    ...keys,
    levelPath: splitPath(levelKey),
    levels,
    minimumLevel: (options.minimumLevel && levels.numberOf(options.minimumLevel)) || Number.NEGATIVE_INFINITY,
    errorKeys,
    sourcesOf: options.source === false ? undefined : createRecordSources(),
    others,
    hasHeader: options.header ?? hasHeaderByDefault(options, others),
    colorize: colorizes(options, host.isTerminal),
    newline: options.crlf ? '\r\n' : '\n',
    prettyOptions: { ...prettyOptionsOf(options, host, pino), ...keys, errorLikeObjectKeys: errorKeys },
  };
}

function prettyOptionsOf(options: CantTransportOptions, host: Host, pino: PinoConfig): Pretty.PrettyOptions {
  return {
    ...options,
    // pino-pretty would colour them by what stdout is.
    ...(host.othersGoElsewhere && { colorize: colorizes(options, false) }),
    errorProps: options.errorProps ?? '',
    include: options.include ?? undefined,
    customLevels: options.customLevels ?? pino.levels?.values,
    // We filter, since pino-pretty cannot compare labels or numbers between its own.
    minimumLevel: undefined,
  };
}

function othersOf({ format, others }: CantTransportOptions): Settings['others'] {
  return format === 'json' && others !== 'hide' ? 'json' : (others ?? 'pretty');
}

/** Among pretty-printed records, an error line needs its time and level too. */
function hasHeaderByDefault(options: CantTransportOptions, others: Settings['others']): boolean {
  return (others === 'pretty' && hasOneDestination(options)) || !!options.translateTime;
}

function colorizes({ colorize }: CantTransportOptions, isTerminal: boolean): boolean {
  return colorize ?? colorFromEnvironment() ?? isTerminal;
}

function hasOneDestination({ destination, errorDestination }: CantTransportOptions): boolean {
  const [others, errors] = [destination || 1, errorDestination];
  return errors == null || errors === others || (typeof errors !== 'object' && `${errors}` === `${others}`);
}

function colorFromEnvironment(): boolean | undefined {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return TERM === 'dumb' ? false : undefined;
}
