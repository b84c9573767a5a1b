import { diagnose, escapeText } from '@cant/core/internal';
import type { RegisteredHook } from '../ending/hooks.js';
import type { ExitHandlerOptions } from '../options.js';
import type { ServedRequest } from '../servers/requests.js';
import type { Reporter } from './reporter.js';
import { describeOpenHandles } from './still-open.js';

/** Prints each failure during a shutdown as it happens, and keeps it for the process's last log record. */
export class EndingFailures {
  readonly hooksFailed: string[] = [];
  readonly hooksHung: string[] = [];
  readonly hooksSkipped: string[] = [];
  readonly requestsCut: Set<ServedRequest> = new Set();
  connectionsCut = 0;
  workersLeft = 0;
  hadSecondSignal = false;
  /** What was keeping the process alive when a step first timed out. */
  stillOpen: string[] | undefined;
  /**
   * The error of the first hook that failed or hung. It gives the exit code of an ending that would
   * otherwise exit 0.
   */
  firstHookFailure: { error: unknown } | undefined;
  readonly #reporter: Reporter;
  readonly #options: ExitHandlerOptions;

  constructor(reporter: Reporter, options: ExitHandlerOptions) {
    this.#options = options;
    this.#reporter = reporter;
  }

  hookFailed(hook: RegisteredHook, error: unknown): void {
    this.hooksFailed.push(labelOf(hook));
    this.firstHookFailure ??= { error };
    this.#reporter.reportHookError(error, hook.purpose);
  }

  /** Reports a hook whose promise has rejected during the exit. Its error is unknown, as no `catch` will run. */
  hookFailedAtExit(hook: RegisteredHook): void {
    this.hookFailed(hook, errorAtHook(hook, `${nameOf(hook)} failed as the process exited`));
  }

  hookHung(hook: RegisteredHook): void {
    const error = errorAtHook(hook, `${nameOf(hook)} did not finish before the timeout`);
    this.hooksHung.push(labelOf(hook));
    this.firstHookFailure ??= { error };
    this.#printTimeout(error, hook.purpose);
  }

  /** Reports a hook that was still running when `interruption`, such as `process.exit`, ended the wait. */
  hookSkipped(hook: RegisteredHook, interruption: string): void {
    this.hooksSkipped.push(labelOf(hook));
    this.#reporter.printOwnError(
      errorAtHook(hook, `${interruption} came before ${nameOf(hook)} had finished`),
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
    this.#reporter.printOwnError(`a second ${signal} came first`, 'finish shutting down');
  }

  addCutRequests(requests: readonly ServedRequest[]): void {
    for (const request of requests) this.requestsCut.add(request);
  }

  /** Prints a line for a step that timed out. The first such line is followed by a list of what is still open. */
  #printTimeout(reason: string | Error, unableTo: string): void {
    this.#reporter.printOwnError(reason, unableTo);
    if (this.stillOpen) return;
    this.stillOpen = describeOpenHandles(this.#options.logger);
    if (this.stillOpen.length > 0)
      this.#reporter.stderr.print(`    still open: ${escapeText(this.stillOpen.join(', '))}\n`);
  }
}

function nameOf({ callback }: RegisteredHook): string {
  return callback.name ? `the hook ${callback.name}` : 'a hook';
}

/** Returns the hook's name and where it was added, such as `closePool at src/db.js line 12`. */
function labelOf({ callback, addedAt }: RegisteredHook): string {
  const { location } = diagnose(addedAt);
  return `${callback.name || 'anonymous'}${location ? ` at ${location.file} line ${location.line}` : ''}`;
}

/** Returns an error whose stack points at the line that added the hook. */
function errorAtHook({ addedAt }: RegisteredHook, message: string): Error {
  return Object.assign(new Error(message), { stack: addedAt.stack });
}
