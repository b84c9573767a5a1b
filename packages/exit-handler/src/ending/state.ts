import { now } from '../process/clock.js';
import type { Ending } from './hooks.js';

/** What a shell reports for a program that was killed by SIGPIPE. */
export const BROKEN_PIPE_CODE = 141;

/**
 * How far the process is from its end. The stage never goes back to `running` or `ending`.
 * - `running`: nothing has asked the process to end.
 * - `ending`: the phases of a graceful ending are under way.
 * - `exiting`: `process.exit` has been called, or Node is exiting by itself. Only synchronous code still runs.
 * - `dyingBySignal`: a signal is being raised again to kill the process. The event loop may turn once more.
 */
export type EndingStage = 'running' | 'ending' | 'exiting' | 'dyingBySignal';

/**
 * What started a graceful ending. `natural` is an empty event loop, and `brokenPipe` is a closed stdout. `shutdown` is
 * `handler.shutdown` with no code or with 0.
 */
export type EndingTrigger = 'natural' | 'shutdown' | 'shutdownWithCode' | 'brokenPipe' | 'signal' | 'crash';

/** The one owner of an ending's state: its stage, what triggered it, and the code or signal that it ends with. */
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

  /** Whether the process is already exiting, so that nothing asynchronous can be awaited. */
  get isTooLateToWait(): boolean {
    return this.#stage === 'exiting' || this.#stage === 'dyingBySignal';
  }

  /** Undefined while running, and after a `process.exit` or a fatal signal that came with no graceful ending. */
  get trigger(): EndingTrigger | undefined {
    return this.#trigger;
  }

  /** The code that replaces 0 or 1 in any exit that follows a crash. Undefined when nothing has crashed. */
  get codeAfterCrash(): number | undefined {
    return this.#codeAfterCrash;
  }

  /** What the hooks are told. This is always the same object, so a later hook sees a crash that came meanwhile. */
  get ending(): Readonly<Ending> {
    return this.#ending;
  }

  /** Milliseconds since the first trigger, or 0 if there was none. */
  get duration(): number {
    return this.#triggeredAt === undefined ? 0 : now() - this.#triggeredAt;
  }

  /** The code to pass to `process.exit`. Undefined when `process.exitCode` should decide, because a hook may set it. */
  get exitCode(): number | undefined {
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
   * Whether `trigger` should replace the current one. The first trigger wins, except that a crash or a signal replaces
   * a successful ending, and a crash also replaces a closed stdout.
   */
  isReplacedBy(trigger: EndingTrigger): boolean {
    if (this.#trigger === undefined) return true;
    if (this.#trigger === 'crash' || this.#trigger === 'signal') return false;
    const { code } = this.#ending;
    return trigger === 'crash' ? !code || code === BROKEN_PIPE_CODE : trigger === 'signal' && !code;
  }

  /** Records why and how the process will end. A signal replaces any earlier exit code. */
  setTrigger(trigger: EndingTrigger, ending: Ending): void {
    this.#trigger = trigger;
    this.#triggeredAt ??= now();
    if (ending.signal) delete this.#ending.code;
    Object.assign(this.#ending, ending);
  }

  /** Records the first crash. An earlier signal or failure still decides the ending, but no later exit can be 0. */
  setCrash(error: unknown, code: number): void {
    if (this.isReplacedBy('crash')) {
      this.setTrigger('crash', { error, code });
      process.exitCode = code;
    }
    this.#codeAfterCrash = this.#ending.code || code;
  }

  /** Keeps an exit code that another crash listener puts in `process.exitCode`, as eslint's listener does. */
  letListenersChooseCode(): void {
    this.#listenersMayChooseCode = true;
  }

  /** Moves from `running` to `ending`. Returns false, and changes nothing, at any other stage. */
  enterEnding(): boolean {
    if (this.#stage !== 'running') return false;
    this.#stage = 'ending';
    return true;
  }

  /** Moves to `exiting` or `dyingBySignal`. After a crash, an exit with 0 or 1 gets the crash's code instead. */
  enterLastStage(ending: Ending): void {
    this.#stage = ending.signal ? 'dyingBySignal' : 'exiting';
    Object.assign(this.#ending, ending);
    if (ending.signal || this.#codeAfterCrash === undefined) return;
    if (hasSpecificExitCode()) this.#codeAfterCrash = currentExitCode();
    this.#ending.code = this.#codeAfterCrash;
    process.exitCode = this.#codeAfterCrash;
  }
}

/** Keeps a code within 0 to 255 as the system does, except that a failure such as 256 becomes 255 and not 0. */
export function toExitCode(code: number): number {
  return code && (code & 255 || 255);
}

function currentExitCode(): number {
  return Number(process.exitCode ?? 0) & 255;
}

/** Whether `process.exitCode` is above 1. Only such a code says enough to replace the one computed for a crash. */
function hasSpecificExitCode(): boolean {
  return currentExitCode() > 1;
}
