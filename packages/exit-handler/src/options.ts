import type { BacktraceMode } from '@cant/core';
import { unknownOptionWarnings } from '@cant/core/internal';
import { logMethodFor } from './logger/levels.js';
import { signalNumber } from './process/signal-death.js';
import { Stderr } from './report/stderr.js';

/**
 * A pino logger, a wrapper around one such as AdonisJS's, or any other object with a `fatal` method.
 * A pino logger with custom levels and no `fatal` logs a crash at its most severe level.
 */
export interface Logger {
  fatal(fields: object): unknown;
  /** For a logger that is not pino: writes all buffered records, and then calls `callback` or resolves. */
  flush?(callback: (error?: Error) => void): unknown;
}

/** A server from `node:http`, `node:https` or `node:http2`, such as Fastify's `app.server`. */
export interface DrainableServer {
  listening: boolean;
  getConnections(callback: (error: Error | null, count: number) => void): unknown;
}

/** The options of `installCantExitHandler`. */
export interface ExitHandlerOptions {
  /**
   * The application's logger. It gets a `fatal` record for a crash, and a last record that says how the process ended.
   * The handler waits for it to write everything before the process ends, and applies its `redact` to stderr too.
   */
  logger?: Logger;
  /**
   * Whether to log a last record that says how the process ended, such as `Ended by SIGTERM in 812 ms`.
   * @default true
   */
  logEnding?: boolean;
  /**
   * The name at the start of a crash's line, as in `api: Unable to open 'foo': No such file or directory`.
   * Defaults to the logger's `name`, or else to the main script's file name.
   */
  program?: string;
  /**
   * How many milliseconds a graceful ending may take in all: finishing requests, running the hooks and flushing the
   * logs. After that, open connections are cut and the process ends within 3 more seconds.
   * @default 10_000
   */
  timeout?: number;
  /**
   * The signals that start a graceful ending, or `false` for none. On any other fatal signal, each hook runs only up to
   * its first `await`.
   * @default ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2']
   */
  signals?: readonly NodeJS.Signals[] | boolean;
  /**
   * Set this to `true` to start the graceful ending on a signal even if other code listens for that signal too, as
   * OpenTelemetry and Puppeteer do for SIGTERM. The other listeners still run, and get time to finish. This applies to
   * every signal in `signals`, so a program that reloads on SIGHUP must leave SIGHUP out of that list.
   *
   * By default such a signal is left to the other listeners, with a warning if the process is still serving 5 seconds
   * after SIGTERM. Set this to `false` to turn that warning off.
   */
  shareSignals?: boolean;
  /**
   * One or more HTTP servers to drain. When the process is ending they stop accepting connections, and their requests
   * finish before the cleanup hooks run. Pass a server before it accepts its first connection.
   */
  server?: DrainableServer | readonly DrainableServer[];
  /**
   * How many milliseconds to keep serving after SIGTERM, so that a load balancer has time to stop sending requests.
   * The `timeout` starts after this delay.
   * @default 0
   */
  delay?: number;
  /**
   * The path of a file to write a crash's first line to, or `false` for none. In a Kubernetes pod it defaults to
   * `/dev/termination-log`, which `kubectl describe pod` shows.
   */
  terminationLog?: string | false;
  /**
   * When to print the stack under a crash's line: `'always'`, `'never'`, or only for `'bugs'`, which are programming
   * errors such as a TypeError.
   * @default 'bugs'
   */
  backtrace?: BacktraceMode;
  /**
   * Whether to print the error's properties, such as `status=503`, under a crash's line. Defaults to `true`, except with
   * a logger that is not pino, because the handler cannot know which properties that logger would redact.
   */
  facts?: boolean;
  /**
   * Whether to read source files after a crash, to apply source maps and to show the line of code where a bug is.
   * @default true
   */
  source?: boolean;
  /**
   * Chooses a crash's exit code. `computed` is the code that would be used otherwise: the error's errno (2 for ENOENT),
   * a failed child process's exit code, or 255. The result is kept within 1 to 255.
   * @example
   * ```js
   * installCantExitHandler({ exitCode: (error, computed) => (computed === 255 ? 70 : computed) });
   * ```
   */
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
  shareSignals: ['true or false', (value) => typeof value === 'boolean'],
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

/** Writes a line to stderr, once, for each key of `options` that is not an option. */
export function warnAboutUnknownOptions(options: ExitHandlerOptions | undefined): void {
  const keys = typeof options === 'object' ? Object.keys(options ?? {}) : [];
  const warnings = unknownOptionWarnings('@cant/exit-handler', keys, Object.keys(OPTION_CHECKS));
  if (!warnings) return;
  const stderr = new Stderr();
  // A synchronous write survives an immediate exit, and cannot emit an `error` event if stderr is closed.
  stderr.flushSync();
  stderr.print(warnings);
}

function canBeCaught(signal: NodeJS.Signals): boolean {
  if (signal === 'SIGKILL' || signal === 'SIGSTOP') return false;
  const existsElsewhere = UNPORTABLE_SIGNALS.split(/\s+/).some((name) => signal === `SIG${name}`);
  return existsElsewhere || signalNumber(signal) !== undefined;
}
