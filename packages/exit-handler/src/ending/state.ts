import { now } from '../process/clock.js';
import type { Ending } from './hooks.js';

/** What a shell reports for a program that was killed by SIGPIPE. */
export const BROKEN_PIPE_CODE = 141;

/**
 * How far the process is from its end. The stage never goes back to `running` or `shuttingDown`.
 * - `running`: nothing has asked the process to end.
 * - `shuttingDown`: the graceful shutdown is finishing requests, running hooks and flushing logs.
 * - `exiting`: `process.exit` has been called, or Node is exiting by itself. Only synchronous code still runs.
 * - `dyingBySignal`: the process is about to be killed by a signal, such as SIGTERM at the end of a shutdown.
 */
export type EndingStage = 'running' | 'shuttingDown' | 'exiting' | 'dyingBySignal';

/**
 * What started a graceful shutdown. `natural` is an empty event loop, and `brokenPipe` is a closed stdout. `shutdown`
 * is a call of `handler.shutdown` with no code or with 0, and `shutdownWithCode` is a call with any other code.
 */
export type EndingTrigger = 'natural' | 'shutdown' | 'shutdownWithCode' | 'brokenPipe' | 'signal' | 'crash';

/** The state of a process's ending: how far it has got, what triggered it, and the final exit code or signal. */
export class EndingState {
  #stage: EndingStage = 'running';
  #trigger: EndingTrigger | undefined;
  #triggeredAt: number | undefined;
  readonly #ending: Ending = {};
  #listenersMayChooseCode = false;
  #codeAfterCrash: number | undefined;

  get stage(): EndingStage {
    return this.#stage;
  }

  /** Whether the stage is `exiting` or `dyingBySignal`. It is then too late to await anything. */
  get isExitingOrDying(): boolean {
    return this.#stage === 'exiting' || this.#stage === 'dyingBySignal';
  }

  /** What started the graceful shutdown. Undefined if there has been none, as when `process.exit` is called first. */
  get trigger(): EndingTrigger | undefined {
    return this.#trigger;
  }

  /** The code that replaces 0 or 1 in any exit that follows a crash. Undefined when nothing has crashed. */
  get codeAfterCrash(): number | undefined {
    return this.#codeAfterCrash;
  }

  /** The error, signal and exit code that are passed to the hooks, which are the user's shutdown callbacks. */
  get ending(): Readonly<Ending> {
    return this.#ending;
  }

  /** Milliseconds since the first trigger, or 0 if there was none. */
  get duration(): number {
    return this.#triggeredAt === undefined ? 0 : now() - this.#triggeredAt;
  }

  /** The code to pass to `process.exit`, or undefined if Node chooses the code or a signal ends the process. */
  get exitCode(): number | undefined {
    // After `natural` and `shutdown`, the current `process.exitCode` decides, because a hook may have changed it.
    if (this.#trigger === 'natural') return undefined;
    if (this.#trigger === 'shutdown') return toExitCode(Number(process.exitCode ?? 0));
    const listenersChose = this.#trigger === 'crash' && this.#listenersMayChooseCode && hasSpecificExitCode();
    return listenersChose ? currentExitCode() : this.#ending.code;
  }

  /** The code that the parent process would see if nothing else changed. Undefined for a death by a signal. */
  get expectedExitCode(): number | undefined {
    if (this.#stage === 'exiting') return currentExitCode();
    return this.#ending.signal ? undefined : (this.exitCode ?? currentExitCode());
  }

  /**
   * Whether `trigger` should decide how the process ends. The first trigger always does. A later crash or signal takes
   * over from a trigger that would exit with 0, and a crash also takes over from a closed stdout.
   */
  shouldAcceptTrigger(trigger: EndingTrigger): boolean {
    if (this.#trigger === undefined) return true;
    if (this.#trigger === 'crash' || this.#trigger === 'signal') return false;
    const { code } = this.#ending;
    return trigger === 'crash' ? !code || code === BROKEN_PIPE_CODE : trigger === 'signal' && !code;
  }

  /** Records what started the shutdown, and merges `ending` into `this.ending`. A signal replaces an exit code. */
  setTrigger(trigger: EndingTrigger, ending: Ending): void {
    this.#trigger = trigger;
    this.#triggeredAt ??= now();
    if (ending.signal) delete this.#ending.code;
    Object.assign(this.#ending, ending);
  }

  /**
   * Records the first crash and its exit code. If `shouldAcceptTrigger` refuses the crash, as after a signal, the
   * earlier trigger still decides how the process ends, and only `codeAfterCrash` is set.
   */
  setCrash(error: unknown, code: number): void {
    if (this.shouldAcceptTrigger('crash')) {
      this.setTrigger('crash', { error, code });
      process.exitCode = code;
    }
    this.#codeAfterCrash = this.#ending.code || code;
  }

  /**
   * Call this at a crash if the application has its own `uncaughtException` or `unhandledRejection` listener. If that
   * listener sets `process.exitCode` above 1, as eslint's does, its code replaces the crash's.
   */
  letListenersChooseCode(): void {
    this.#listenersMayChooseCode = true;
  }

  /** Moves from `running` to `shuttingDown`. Returns false, and changes nothing, at any other stage. */
  enterShutdown(): boolean {
    if (this.#stage !== 'running') return false;
    this.#stage = 'shuttingDown';
    return true;
  }

  /** Moves to `exiting`, or `dyingBySignal` for a signal. After a crash, an exit with 0 or 1 gets the crash's code. */
  enterLastStage(ending: Ending): void {
    this.#stage = ending.signal ? 'dyingBySignal' : 'exiting';
    Object.assign(this.#ending, ending);
    if (ending.signal || this.#codeAfterCrash === undefined) return;
    if (hasSpecificExitCode()) this.#codeAfterCrash = currentExitCode();
    this.#ending.code = this.#codeAfterCrash;
    process.exitCode = this.#codeAfterCrash;
  }
}

/** Wraps a code into 0 to 255 as the system does, except that a failure such as 256 becomes 255 and not 0. */
export function toExitCode(code: number): number {
  return code && (code & 255 || 255);
}

function currentExitCode(): number {
  return Number(process.exitCode ?? 0) & 255;
}

/** Whether `process.exitCode` is above 1. A 0 or a generic 1 says too little to replace a crash's own code. */
function hasSpecificExitCode(): boolean {
  return currentExitCode() > 1;
}
