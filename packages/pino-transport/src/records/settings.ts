import type * as Pretty from 'pino-pretty';
import type { CantTransportOptions } from '../options.js';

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
  program(): string;
  /** Whether error lines go to a terminal. */
  isTerminal: boolean;
  /** Whether error lines go where this process's exit handler prints. */
  sharesStderr: boolean;
}

/** The options, with pino's own settings and the defaults filled in. */
export interface Settings {
  options: CantTransportOptions;
  host: Host;
  messageKey: string;
  levelKey: string;
  timestampKey: string;
  errorKeys: string[];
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
  const colorize = options.colorize ?? colorFromEnvironment() ?? host.isTerminal;
  const newline = options.crlf ? '\r\n' : '\n';
  return { options, host, messageKey, levelKey, timestampKey, errorKeys, colorize, newline, prettyOptions };
}

function colorFromEnvironment(): boolean | undefined {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return TERM === 'dumb' ? false : undefined;
}
