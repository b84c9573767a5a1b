// Logs the last record of a process, which describes its "ending": why the process stopped, and what went wrong while
// it shut down. The message reads like `Ended by SIGTERM in 812 ms: 1 hook hung`, and the field ENDING has the details.
// A hook is a user's shutdown callback. A request or connection is "cut" when it is closed before it has finished.
import { ENDING, type EndingField } from '@cant/core/internal';
import type { EndingContext } from '../ending/context.js';
import { redactedRoute } from '../logger/stored-request.js';

const MAX_LISTED_REQUESTS = 20;
// The signals with which an operator or a terminal asks a process to stop.
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

// The words that follow "Ended by" in the message.
const CAUSE_WORDS: Record<Exclude<EndingField['cause'], 'signal'>, string> = {
  crash: 'a crash',
  exit: 'process.exit',
  shutdown: 'handler.shutdown',
  natural: 'itself',
  brokenPipe: 'a closed stdout',
};

/**
 * Logs the last record, at most once. Logs nothing if there is no logger, if the `logEnding` option is false, or if the
 * program ran out of work with exit code 0 and no failure.
 */
export function logEndingRecord(context: EndingContext): void {
  const { options, reporter } = context;
  if (!options.logger || options.logEnding === false || reporter.hasLoggedEnding) return;
  const field = buildField(context);
  const failures = describeFailures(field);
  const wentWell = failures.length === 0 && isNormalEnd(field, context);
  if (wentWell && field.cause === 'natural') return;
  const message = [describeCause(field), failures.join(', ')].filter(Boolean).join(': ');
  reporter.logEnding(options.logger, wentWell ? 'info' : 'warn', { [ENDING]: field }, message);
}

function buildField({ state, failures, reporter, options }: EndingContext): EndingField {
  const { signal } = state.ending;
  const trigger = state.trigger === 'shutdownWithCode' ? 'shutdown' : state.trigger;
  // `trigger` is what started a graceful shutdown. There is none if `process.exit` or a signal ends the process first.
  const cause = trigger ?? (signal ? 'signal' : 'exit');
  const requests = [...failures.requestsCut];
  const field: EndingField = {
    cause,
    signal,
    exitCode: state.expectedExitCode,
    durationMs: Math.round(state.duration),
    secondSignal: failures.hadSecondSignal || undefined,
    crashed: (reporter.hasCrashed && cause !== 'crash') || undefined,
    moreCrashes: reporter.laterCrashes.count || undefined,
    requestsCut: unlessEmpty(
      requests.slice(0, MAX_LISTED_REQUESTS).map((request) => redactedRoute(options.logger, request)),
    ),
    moreRequestsCut: Math.max(requests.length - MAX_LISTED_REQUESTS, 0) || undefined,
    connectionsCut: failures.connectionsCut || undefined,
    workersLeft: failures.workersLeft || undefined,
    hooksFailed: unlessEmpty(failures.hooksFailed),
    hooksHung: unlessEmpty(failures.hooksHung),
    hooksSkipped: unlessEmpty(failures.hooksSkipped),
    stillOpen: unlessEmpty(failures.stillOpen ?? []),
  };
  // This drops the undefined properties, which a logger other than pino might print.
  return JSON.parse(JSON.stringify(field));
}

/** Whether stdout was closed, the exit code is 0, or the process dies by a signal that asked it to stop. */
function isNormalEnd({ cause, signal = '', exitCode }: EndingField, { state }: EndingContext): boolean {
  if (cause === 'brokenPipe') return true;
  if (exitCode !== undefined) return exitCode === 0;
  return state.trigger === 'signal' || STOP_SIGNALS.includes(signal);
}

/** Returns the start of the record's message, such as `Ended by SIGTERM in 812 ms`. */
function describeCause({ cause, signal, exitCode, durationMs }: EndingField): string {
  const by = cause === 'signal' ? signal : CAUSE_WORDS[cause];
  const code = exitCode === undefined ? '' : ` with exit code ${exitCode}`;
  return `Ended by ${by}${code}${durationMs > 0 ? ` in ${durationMs} ms` : ''}`;
}

/** Returns phrases such as `1 hook hung`. They leave out names and URLs, since `redact` cannot reach into a message. */
function describeFailures(field: EndingField): string[] {
  const requests = (field.requestsCut?.length ?? 0) + (field.moreRequestsCut ?? 0);
  return [
    field.secondSignal ? `a second ${field.signal} cut it short` : '',
    field.crashed ? 'it crashed meanwhile' : '',
    countPhrase(field.moreCrashes, 'more error', 'went uncaught'),
    countPhrase(requests, 'request', 'cut') || countPhrase(field.connectionsCut, 'connection', 'cut'),
    countPhrase(field.workersLeft, 'worker', 'left running'),
    countPhrase(field.hooksFailed?.length, 'hook', 'failed'),
    countPhrase(field.hooksHung?.length, 'hook', 'hung'),
    countPhrase(field.hooksSkipped?.length, 'hook', 'skipped'),
  ].filter(Boolean);
}

function countPhrase(count: number | undefined, noun: string, whatHappened: string): string {
  return count ? `${count} ${noun}${count === 1 ? '' : 's'} ${whatHappened}` : '';
}

function unlessEmpty(list: string[]): string[] | undefined {
  return list.length > 0 ? list : undefined;
}
