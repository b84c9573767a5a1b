import { now } from '../process/clock.js';
import type { Ending } from './hook.js';

export const BROKEN_PIPE_CODE = 141;

/** `request` is `shutdown()` with no code, or with 0. `code` is `shutdown` with any other. */
export type Cause = 'natural' | 'request' | 'code' | 'brokenPipe' | 'signal' | 'crash';

/** How the process will end. The first ending decides, unless it looks like success and a failure follows. */
export class Outcome {
  /** What the hooks are told. It is changed in place, since it can change between two of them. */
  readonly ending: Ending = {};
  /** Set once the process is on its way out, and the event loop may not turn again. */
  isFinal = false;
  isAborted = false;
  isLogged = false;
  /** Whether someone else listens for the crash, and so may choose its code, as eslint does. */
  hasOtherListeners = false;
  #cause: Cause | undefined;
  #isExiting = false;
  #beganAt: number | undefined;

  get cause(): Cause | undefined {
    return this.#cause;
  }

  /** Milliseconds since the ending began; 0 for one that came with no warning. */
  get duration(): number {
    return this.#beganAt === undefined ? 0 : now() - this.#beganAt;
  }

  yieldsTo(cause: Cause): boolean {
    if (this.#cause === undefined) return true;
    if (this.#cause === 'crash' || this.#cause === 'signal') return false;
    const { code } = this.ending;
    return cause === 'crash' ? !code || code === BROKEN_PIPE_CODE : cause === 'signal' && !code;
  }

  decide(cause: Cause, ending: Ending): void {
    this.#cause = cause;
    this.#beganAt ??= now();
    if (ending.signal) delete this.ending.code;
    Object.assign(this.ending, ending);
  }

  /** The process will die by a second signal. The cause stays what began the ending. */
  abort(signal: NodeJS.Signals): void {
    this.isAborted = true;
    this.decide(this.#cause ?? 'signal', { signal });
  }

  /** Nothing leaves it to `process.exitCode`, which a hook may set. */
  get exitCode(): number | undefined {
    if (this.#cause === 'natural') return undefined;
    if (this.#cause === 'crash' && this.hasOtherListeners) return chosenCode() ?? this.ending.code;
    return this.#cause === 'request' ? wrapSafely(Number(process.exitCode ?? 0)) : this.ending.code;
  }

  /** The code that the process will exit with, as things stand. Nothing if it will die by a signal. */
  get finalCode(): number | undefined {
    if (this.#isExiting) return Number(process.exitCode ?? 0) & 255;
    return this.ending.signal ? undefined : (this.exitCode ?? Number(process.exitCode ?? 0) & 255);
  }

  get isSuccess(): boolean {
    return this.finalCode === 0;
  }

  /** Somebody is ending the process now. */
  acceptExit(ending: Ending): void {
    this.#isExiting = !ending.signal;
    if (this.#cause === 'crash' && !chosenCode() && !ending.signal) process.exitCode = this.ending.code;
    else Object.assign(this.ending, ending);
  }
}

/** `process.exitCode`, unless it is 0 or 1, which after a crash say less than `die`'s code does. */
function chosenCode(): number | undefined {
  const code = Number(process.exitCode ?? 0) & 255;
  return code > 1 ? code : undefined;
}

/** Codes wrap at 256, and a failure must not wrap around to success. */
export function wrapSafely(code: number): number {
  return code && (code & 255 || 255);
}
