// The last record of a process: why it ended, and what went wrong on the way.
import { ENDING, type EndingField } from '@cant/core/internal';
import type { Parts } from '../ending/context.js';
import type { Cause } from '../ending/state.js';
import { storedRoute } from '../logger/stored-request.js';

const MAX_REQUESTS = 20;
// How an operator or a terminal asks a process to stop
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

const STORED_CAUSES: Record<Cause, EndingField['cause']> = {
  natural: 'natural',
  request: 'shutdown',
  code: 'shutdown',
  brokenPipe: 'brokenPipe',
  signal: 'signal',
  crash: 'crash',
};

const CAUSE_WORDS: Record<Exclude<EndingField['cause'], 'signal'>, string> = {
  crash: 'a crash',
  exit: 'process.exit',
  shutdown: 'handler.shutdown',
  natural: 'itself',
  brokenPipe: 'a closed stdout',
};

/** Gives whether there was anything to say. */
export function logEnding(parts: Parts): boolean {
  const ending = endingField(parts);
  const troubles = troublesIn(ending);
  const wentWell = troubles.length === 0 && isUsualEnd(ending, parts);
  if (wentWell && ending.cause === 'natural') return false;
  const message = [opening(ending), troubles.join(', ')].filter(Boolean).join(': ');
  parts.reporter.log(wentWell ? 'info' : 'warn', { [ENDING]: ending }, message);
  return true;
}

function endingField({ outcome, troubles, reporter, options }: Parts): EndingField {
  const { signal } = outcome.ending;
  const suddenCause = signal ? 'signal' : 'exit';
  const cause = outcome.cause ? STORED_CAUSES[outcome.cause] : suddenCause;
  const requests = [...troubles.requestsCut];
  const members: EndingField = {
    cause,
    signal,
    exitCode: outcome.finalCode,
    durationMs: Math.round(outcome.duration),
    secondSignal: outcome.isAborted || undefined,
    crashed: (reporter.hasCrashed && cause !== 'crash') || undefined,
    requestsCut: unlessEmpty(requests.slice(0, MAX_REQUESTS).map((one) => storedRoute(options.logger, one))),
    moreRequestsCut: Math.max(requests.length - MAX_REQUESTS, 0) || undefined,
    connectionsCut: troubles.connectionsCut || undefined,
    workersLeft: troubles.workersLeft || undefined,
    hooksFailed: unlessEmpty(troubles.hooksFailed),
    hooksHung: unlessEmpty(troubles.hooksHung),
    hooksSkipped: unlessEmpty(troubles.hooksSkipped),
    stillOpen: unlessEmpty(troubles.stillOpen ?? []),
  };
  // A logger that is not pino may print `undefined`.
  return JSON.parse(JSON.stringify(members));
}

function isUsualEnd({ cause, signal = '', exitCode }: EndingField, { outcome }: Parts): boolean {
  if (cause === 'brokenPipe') return true;
  if (exitCode !== undefined) return exitCode === 0;
  return outcome.cause === 'signal' || STOP_SIGNALS.includes(signal);
}

/** `Ended by SIGTERM in 812 ms` */
function opening({ cause, signal, exitCode, durationMs }: EndingField): string {
  const by = cause === 'signal' ? signal : CAUSE_WORDS[cause];
  const code = exitCode === undefined ? '' : ` with exit code ${exitCode}`;
  return `Ended by ${by}${code}${durationMs > 0 ? ` in ${durationMs} ms` : ''}`;
}

/** Only counts, so that a `redact` path can keep any of the members out of the log. */
function troublesIn(ending: EndingField): string[] {
  const requests = (ending.requestsCut?.length ?? 0) + (ending.moreRequestsCut ?? 0);
  return [
    ending.secondSignal ? `a second ${ending.signal} cut it short` : '',
    ending.crashed ? 'it crashed meanwhile' : '',
    counted(requests, 'request', 'cut') || counted(ending.connectionsCut, 'connection', 'cut'),
    counted(ending.workersLeft, 'worker', 'left running'),
    counted(ending.hooksFailed?.length, 'hook', 'failed'),
    counted(ending.hooksHung?.length, 'hook', 'hung'),
    counted(ending.hooksSkipped?.length, 'hook', 'skipped'),
  ].filter(Boolean);
}

function counted(count: number | undefined, noun: string, fate: string): string {
  return count ? `${count} ${noun}${count === 1 ? '' : 's'} ${fate}` : '';
}

function unlessEmpty(list: string[]): string[] | undefined {
  return list.length > 0 ? list : undefined;
}
