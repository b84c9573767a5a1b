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
  const prettyOptions = {
    ...options,
    ...(host.othersGoElsewhere && { colorize: options.colorize ?? colorFromEnvironment() ?? false }),
    messageKey,
    levelKey,
    timestampKey,
    errorLikeObjectKeys: errorKeys,
    errorProps: options.errorProps ?? '',
    include: options.include ?? undefined,
    customLevels: options.customLevels ?? pino.levels?.values,
    // We filter, since pino-pretty cannot compare labels or numbers between its own.
    minimumLevel: undefined,
  };
  const levels = createLevels(options, pino.levels?.values);
  const others =
    options.format === 'json' && options.others !== 'hide' ? 'json' : (options.others ?? 'pretty');
  return {
    options,
    host,
    messageKey,
    levelKey,
    levelPath: splitPath(levelKey),
    levels,
    minimumLevel: (options.minimumLevel && levels.numberOf(options.minimumLevel)) || Number.NEGATIVE_INFINITY,
    timestampKey,
    errorKeys,
    sourcesOf: options.source === false ? undefined : createRecordSources(),
    others,
    hasHeader:
      options.header ?? ((others === 'pretty' && hasOneDestination(options)) || !!options.translateTime),
    colorize: options.colorize ?? colorFromEnvironment() ?? host.isTerminal,
    newline: options.crlf ? '\r\n' : '\n',
    prettyOptions,
  };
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
