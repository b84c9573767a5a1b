import type { BacktraceMode } from '@cant/core';
import { logMethodFor } from './logger/levels.js';
import { signalNumber } from './process/signal-death.js';

/** A pino logger, or anything else with a `fatal` method. One with other levels uses its most severe. */
export interface Logger {
  fatal(fields: object): unknown;
  flush?(callback: (error?: Error) => void): unknown;
}

/** A server of `node:http`, `node:https` or `node:http2`. */
export interface DrainableServer {
  listening: boolean;
  getConnections(callback: (error: Error | null, count: number) => void): unknown;
}

/** What `installCantExitHandler` takes. */
export interface ExitHandlerOptions {
  /** Gets one `fatal` record for a crash and a last record for the ending, and is drained before the process ends. */
  logger?: Logger;
  /** `false` logs no last record about how the process ended. */
  logEnding?: boolean;
  /** The name that opens the line. Defaults to the logger's `name`, else the main script's. */
  program?: string;
  /** Milliseconds for the servers, the hooks and the drain together. Defaults to 10,000. */
  timeout?: number;
  /** The signals that get a graceful ending. Defaults to SIGINT, SIGTERM, SIGHUP and SIGUSR2; `false` is none. */
  signals?: readonly NodeJS.Signals[] | boolean;
  /** At an ending these stop accepting, and their requests finish before the hooks run. */
  server?: DrainableServer | readonly DrainableServer[];
  /** Milliseconds to go on serving after SIGTERM, before the timeout starts. */
  delay?: number;
  /** A file that gets a crash's line. In a Kubernetes pod it defaults to `/dev/termination-log`. */
  terminationLog?: string | false;
  /** Defaults to `'bugs'`. */
  backtrace?: BacktraceMode;
  /** `false` leaves the error's properties out of a crash's output. */
  facts?: boolean;
  /** `false` reads no source map and shows no line of source. */
  source?: boolean;
  /** Chooses a crash's exit code, given `die`'s. The result is kept within 1 to 255. */
  exitCode?: (error: unknown, computed: number) => number;
}

/** How to check one option: the words for its error message, and a test of the value. */
type OptionCheck = [expected: string, accepts: (value: unknown) => boolean];

// Signals that some systems lack. They are accepted and skipped there, so that one `signals` list works everywhere.
const UNPORTABLE_SIGNALS = `ALRM BREAK BUS CHLD CONT INFO IO IOT LOST PIPE POLL PROF PWR QUIT STKFLT SYS TRAP TSTP TTIN
  TTOU URG USR1 USR2 VTALRM XCPU XFSZ`;

const OPTION_CHECKS: Record<keyof ExitHandlerOptions, OptionCheck> = {
  logger: [
    "a logger with a fatal method, or with syslog's or pino's levels",
    (value) => !!logMethodFor(value, 'fatal'),
  ],
  program: ['a string that is not empty', (value) => typeof value === 'string' && value !== ''],
  timeout: ['a number of milliseconds', (value) => typeof value === 'number' && value >= 0],
  signals: [
    'false or a list of signals that can be caught',
    (value) => typeof value === 'boolean' || (Array.isArray(value) && value.every(canBeCaught)),
  ],
  server: [
    "one or more HTTP servers, such as Fastify's app.server or what Express's app.listen returns",
    (value) => [value].flat().every((server) => typeof Object(server).getConnections === 'function'),
  ],
  delay: ['a number of milliseconds', (value) => Number.isFinite(value) && Number(value) >= 0],
  terminationLog: [
    'a path, or false',
    (value) => value === false || (typeof value === 'string' && value !== ''),
  ],
  backtrace: ["'bugs', 'always' or 'never'", (value) => /^(?:bugs|always|never)$/.test(String(value))],
  logEnding: ['true or false', (value) => typeof value === 'boolean'],
  facts: ['true or false', (value) => typeof value === 'boolean'],
  source: ['true or false', (value) => typeof value === 'boolean'],
  exitCode: ['a function', (value) => typeof value === 'function'],
};

/**
 * Throws a TypeError for an invalid option. Returns only the options that are set, so that a later install does not
 * unset those of an earlier one.
 */
export function checkOptions(options: ExitHandlerOptions | undefined): ExitHandlerOptions {
  const checked: Record<string, unknown> = {};
  for (const [name, [expected, accepts]] of Object.entries(OPTION_CHECKS)) {
    const value = options?.[name as keyof ExitHandlerOptions];
    if (value == null) continue;
    if (!accepts(value)) throw new TypeError(`The '${name}' option must be ${expected}`);
    checked[name] = value;
  }
  return checked;
}

function canBeCaught(signal: NodeJS.Signals): boolean {
  if (signal === 'SIGKILL' || signal === 'SIGSTOP') return false;
  const existsElsewhere = UNPORTABLE_SIGNALS.split(/\s+/).some((name) => signal === `SIG${name}`);
  return existsElsewhere || signalNumber(signal) !== undefined;
}
