import { diagnose, escapeText } from '@cant/core/internal';
import type { RegisteredHook } from '../ending/hooks.js';
import type { ExitHandlerOptions } from '../options.js';
import type { ServedRequest } from '../servers/requests.js';
import type { Reporter } from './reporter.js';
import { describeOpenHandles } from './still-open.js';

/**
 * Collects what goes wrong while the process shuts down, for the last log record. Each method but `addCutRequests` also
 * prints its failure on stderr. A hook is a shutdown callback that the user gave to the exit handler. A request or
 * connection is "cut" when it is closed before it has finished.
 */
export class EndingFailures {
  readonly hooksFailed: string[] = [];
  readonly hooksHung: string[] = [];
  readonly hooksSkipped: string[] = [];
  readonly requestsCut: Set<ServedRequest> = new Set();
  connectionsCut = 0;
  /** How many of a cluster's workers were still running at the timeout. */
  workersLeft = 0;
  hadSecondSignal = false;
  /** What was keeping the process alive when a step of the shutdown first timed out. */
  stillOpen: string[] | undefined;
  /** The error of the first hook that failed or hung. It decides the exit code, if that would otherwise be 0. */
  firstHookFailure: { error: unknown } | undefined;
  readonly #reporter: Reporter;
  readonly #options: ExitHandlerOptions;

  constructor(reporter: Reporter, options: ExitHandlerOptions) {
    this.#options = options;
    this.#reporter = reporter;
  }

  hookFailed(hook: RegisteredHook, error: unknown): void {
    this.hooksFailed.push(nameAndLocation(hook));
    this.firstHookFailure ??= { error };
    this.#reporter.reportHookError(error, hook.purpose);
  }

  /** Reports a hook whose promise rejected as the process exited. No `catch` callback can run to get its error. */
  hookFailedAtExit(hook: RegisteredHook): void {
    this.hookFailed(hook, errorAtHook(hook, `${describeHook(hook)} failed as the process exited`));
  }

  hookHung(hook: RegisteredHook): void {
    const error = errorAtHook(hook, `${describeHook(hook)} did not finish before the timeout`);
    this.hooksHung.push(nameAndLocation(hook));
    this.firstHookFailure ??= { error };
    this.#printTimeout(error, hook.purpose);
  }

  /** Reports a hook whose remaining work is skipped because `interruption`, such as `process.exit`, came first. */
  hookUnfinished(hook: RegisteredHook, interruption: string): void {
    this.hooksSkipped.push(nameAndLocation(hook));
    this.#reporter.printUnredactedError(
      errorAtHook(hook, `${interruption} came before ${describeHook(hook)} had finished`),
      hook.purpose,
    );
  }

  connectionsTimedOut(count: number, requests: readonly ServedRequest[]): void {
    const connections = count === 1 ? '1 connection was' : `${count} connections were`;
    this.connectionsCut += count;
    this.addCutRequests(requests);
    this.#printTimeout(`${connections} cut at the timeout`, 'finish every request');
  }

  workersTimedOut(count: number): void {
    this.workersLeft = count;
    this.#printTimeout('the timeout came first', 'wait for every worker');
  }

  secondSignalCame(signal: NodeJS.Signals): void {
    this.hadSecondSignal = true;
    this.#reporter.printUnredactedError(`a second ${signal} came first`, 'finish shutting down');
  }

  addCutRequests(requests: readonly ServedRequest[]): void {
    for (const request of requests) this.requestsCut.add(request);
  }

  /** Prints `Unable to ACTION: REASON` for a step that timed out. The first time, also lists what is still open. */
  #printTimeout(reason: string | Error, action: string): void {
    this.#reporter.printUnredactedError(reason, action);
    if (this.stillOpen) return;
    this.stillOpen = describeOpenHandles(this.#options.logger);
    if (this.stillOpen.length > 0)
      this.#reporter.stderr.print(`    still open: ${escapeText(this.stillOpen.join(', '))}\n`);
  }
}

function describeHook({ callback }: RegisteredHook): string {
  return callback.name ? `the hook ${callback.name}` : 'a hook';
}

/** Returns the hook's name and where it was added, as in `closePool at src/db.js line 12`. */
function nameAndLocation({ callback, addedAt }: RegisteredHook): string {
  const { location } = diagnose(addedAt);
  return `${callback.name || 'anonymous'}${location ? ` at ${location.file} line ${location.line}` : ''}`;
}

/** Returns an error whose stack points at the line that added the hook. */
function errorAtHook({ addedAt }: RegisteredHook, message: string): Error {
  return Object.assign(new Error(message), { stack: addedAt.stack });
}
