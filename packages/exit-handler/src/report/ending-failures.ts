import { diagnose, escapeText } from '@cant/core/internal';
import type { RegisteredHook } from '../ending/hooks.js';
import type { ExitHandlerOptions } from '../options.js';
import type { ServedRequest } from '../servers/requests.js';
import type { Reporter } from './reporter.js';
import { stillOpen } from './still-open.js';

/** What goes wrong in the ending itself. Each is reported as it happens, and kept for the ending's record. */
export class EndingFailures {
  readonly hooksFailed: string[] = [];
  readonly hooksHung: string[] = [];
  readonly hooksSkipped: string[] = [];
  readonly requestsCut: Set<ServedRequest> = new Set();
  connectionsCut = 0;
  workersLeft = 0;
  hadSecondSignal = false;
  /** As it was at the first timeout. */
  stillOpen: string[] | undefined;
  /** That of the first hook that failed or hung. It keeps the ending from passing for a success. */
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

  /** Its promise has been rejected, but the process is exiting, and will never hand the error over. */
  hookFailedAtExit(hook: RegisteredHook): void {
    this.hookFailed(hook, errorAt(hook, `${nameOf(hook)} failed as the process exited`));
  }

  hookHung(hook: RegisteredHook): void {
    const error = errorAt(hook, `${nameOf(hook)} did not finish before the timeout`);
    this.hooksHung.push(labelOf(hook));
    this.firstHookFailure ??= { error };
    this.#timedOut(error, hook.purpose);
  }

  hookSkipped(hook: RegisteredHook, event: string): void {
    this.hooksSkipped.push(labelOf(hook));
    this.#reporter.printOwnError(
      errorAt(hook, `${event} came before ${nameOf(hook)} had finished`),
      hook.purpose,
    );
  }

  connectionsTimedOut(count: number, requests: readonly ServedRequest[]): void {
    const connections = count === 1 ? '1 connection was' : `${count} connections were`;
    this.connectionsCut += count;
    this.addCutRequests(requests);
    this.#timedOut(`${connections} cut at the timeout`, 'finish every request');
  }

  workersTimedOut(count: number): void {
    this.workersLeft = count;
    this.#timedOut('the timeout came first', 'wait for every worker');
  }

  secondSignalCame(signal: NodeJS.Signals): void {
    this.hadSecondSignal = true;
    this.#reporter.printOwnError(`a second ${signal} came first`, 'finish shutting down');
  }

  addCutRequests(requests: readonly ServedRequest[]): void {
    for (const request of requests) this.requestsCut.add(request);
  }

  #timedOut(words: string | Error, unableTo: string): void {
    this.#reporter.printOwnError(words, unableTo);
    if (this.stillOpen) return;
    this.stillOpen = stillOpen(this.#options.logger);
    if (this.stillOpen.length > 0)
      this.#reporter.stderr.print(`    still open: ${escapeText(this.stillOpen.join(', '))}\n`);
  }
}

function nameOf({ callback }: RegisteredHook): string {
  return callback.name ? `the hook ${callback.name}` : 'a hook';
}

/** `closePool at src/db.js line 12` */
function labelOf({ callback, addedAt }: RegisteredHook): string {
  const { location } = diagnose(addedAt);
  return `${callback.name || 'anonymous'}${location ? ` at ${location.file} line ${location.line}` : ''}`;
}

function errorAt({ addedAt }: RegisteredHook, message: string): Error {
  return Object.assign(new Error(message), { stack: addedAt.stack });
}
