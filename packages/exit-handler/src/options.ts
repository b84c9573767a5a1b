import type { BacktraceMode } from '@cant/core';
import { unknownOptionWarnings } from '@cant/core/internal';
import { logMethodFor } from './logger/levels.js';
import { signalNumber } from './process/signal-death.js';
import { Stderr } from './report/stderr.js';

/**
 * A pino logger, a wrapper around one such as AdonisJS's, or any other object with a `fatal` method.
 * At run time a logger without `fatal` is accepted too, if it has a syslog method such as `emerg`, or pino's custom
 * levels. A crash is then logged at its most severe level.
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
   * The exit handler flushes it before the process ends, and applies its `redact` paths to stderr too.
   */
  logger?: Logger;
  /**
   * Whether to log a last record that says how the process ended, such as `Ended by SIGTERM in 812 ms`.
   * @default true
   */
  logEnding?: boolean;
  /**
   * The name that starts the line printed for a crash, as in `api: Unable to open 'foo': No such file or directory`.
   * Defaults to the logger's `name`, or else to the main script's file name.
   */
  program?: string;
  /**
   * How many milliseconds a graceful shutdown may take in all: finishing requests, running the `onStop` and `onCleanup`
   * hooks, and flushing the logs. After that, open connections are closed and the process ends within 3 more seconds.
   * @default 10_000
   */
  timeout?: number;
  /**
   * The signals that start a graceful shutdown. `true` means the default list, and `false` means none. On a fatal
   * signal that is not listed, the `onStop` and `onCleanup` hooks are called but not awaited, and the process dies.
   * @default ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2']
   */
  signals?: readonly NodeJS.Signals[] | boolean;
  /**
   * What to do on a signal that other code listens for too, as OpenTelemetry and Puppeteer do for SIGTERM.
   * - Not set: leave the signal to the other listeners. Warn if, 5 seconds after SIGTERM, no server has closed.
   * - `false`: leave the signal to the other listeners, and never warn.
   * - `true`: shut down gracefully. The other listeners still run, and get time to finish.
   *
   * With `true`, a program that reloads on SIGHUP must leave SIGHUP out of `signals`, or it would shut down too.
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
   * Whether to print facts under a crash's line. A fact is one of the error's properties, such as `status=503`.
   * Defaults to `true`, except with a logger that is not pino, since a fact might show what that logger redacts.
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

/** How to check one option: the words after "must be" in its error message, and a test of the value. */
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
 * Throws a TypeError for an invalid option. Returns only the options that are set, so that a later
 * `installCantExitHandler` call does not unset those of an earlier call.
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

/** Warns on stderr about each key of `options` that is not an option. A later call does not repeat a warning. */
export function warnAboutUnknownOptions(options: ExitHandlerOptions | undefined): void {
  const keys = typeof options === 'object' ? Object.keys(options ?? {}) : [];
  const warnings = unknownOptionWarnings('@cant/exit-handler', keys, Object.keys(OPTION_CHECKS));
  if (!warnings) return;
  const stderr = new Stderr();
  // `flushSync` makes every later `print` synchronous. The warnings then survive an immediate exit, and a closed stderr
  // cannot emit an `error` event.
  stderr.flushSync();
  stderr.print(warnings);
}

function canBeCaught(signal: NodeJS.Signals): boolean {
  if (signal === 'SIGKILL' || signal === 'SIGSTOP') return false;
  const existsElsewhere = UNPORTABLE_SIGNALS.split(/\s+/).some((name) => signal === `SIG${name}`);
  return existsElsewhere || signalNumber(signal) !== undefined;
}
