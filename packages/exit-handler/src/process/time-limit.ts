import { LONGEST_TIMER_MS } from './clock.js';

/** The file name for code that we run through `vm`. Core leaves frames with this name out of backtraces. */
export const VM_SCRIPT_NAME = 'cant-exit-handler.js';

// `vm`'s `timeout` option needs a thread and a few file descriptors, and Node aborts if it cannot have them.
const SPARE_DESCRIPTORS = 16;
const SHORTAGE_CODE = /^(?:EMFILE|ENFILE|EAGAIN|ENOMEM)$/;
let isShortOfResources = false;

/** Turns time limits off after an error such as EMFILE, because a resource that is free now may be gone in a moment. */
export function disableTimeLimitsOnShortage(code: unknown): void {
  isShortOfResources ||= typeof code === 'string' && SHORTAGE_CODE.test(code);
}

/**
 * Runs synchronous work, and returns false if it had to be stopped after `milliseconds`. A timer could not stop a pino
 * stream that blocks the thread, so this uses `vm`'s timeout. When resources are short, the work runs with no limit. An
 * error from `work` is rethrown.
 */
export function runWithTimeLimit(work: () => unknown, milliseconds: number): boolean {
  if (milliseconds >= LONGEST_TIMER_MS || isShortOfResources || !hasSpareDescriptors()) {
    work();
    return true;
  }
  let thrown: { error: unknown } | undefined;
  const run = (): void => {
    try {
      work();
    } catch (error) {
      thrown = { error };
    }
  };
  try {
    process
      .getBuiltinModule('vm')
      .runInNewContext('run()', { run }, { timeout: Math.ceil(milliseconds) || 1, filename: VM_SCRIPT_NAME });
  } catch {
    return false;
  }
  if (thrown) throw thrown.error;
  return true;
}

/** Like `runWithTimeLimit`, for work whose error nobody could act on. Returns false if `work` threw or was stopped. */
export function tryWithTimeLimit(work: () => unknown, milliseconds: number): boolean {
  try {
    return runWithTimeLimit(work, milliseconds);
  } catch {
    return false;
  }
}

function hasSpareDescriptors(): boolean {
  const { openSync, closeSync } = process.getBuiltinModule('fs');
  const opened: number[] = [];
  try {
    while (opened.length < SPARE_DESCRIPTORS)
      opened.push(openSync(process.getBuiltinModule('os').devNull, 'r'));
    return true;
  } catch (error) {
    // Under `--permission` opening the file is refused, which does not mean that descriptors are short.
    return !SHORTAGE_CODE.test(String((error as NodeJS.ErrnoException).code));
  } finally {
    for (const descriptor of opened) closeSync(descriptor);
  }
}
