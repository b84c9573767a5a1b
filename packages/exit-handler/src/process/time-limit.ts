// Puts a time limit on synchronous code, with `vm`'s `timeout` option. That option needs a thread and a few file
// descriptors, and Node aborts if it cannot have them. So when those are short, the code runs with no limit.

import { LONGEST_TIMER_MS } from './clock.js';

/** The file name for code that we run through `vm`. @cant/core leaves frames with this name out of backtraces. */
export const VM_SCRIPT_NAME = 'cant-exit-handler.js';

// How many files the process must be able to open for a time limit to be safe.
const SPARE_DESCRIPTORS = 16;
// Matches the error codes for running out of file descriptors, threads or memory.
const SHORTAGE_CODE = /^(?:EMFILE|ENFILE|EAGAIN|ENOMEM)$/;
let isShortOfResources = false;

/**
 * Turns time limits off for good if `code`, an error's code, shows a shortage such as EMFILE. `hasSpareDescriptors`
 * cannot be trusted then, because the descriptors that it finds may be taken a moment later.
 */
export function disableTimeLimitsOnShortage(code: unknown): void {
  isShortOfResources ||= typeof code === 'string' && SHORTAGE_CODE.test(code);
}

/**
 * Runs `work`, and returns true if it finished, or false if it had to be stopped after `milliseconds`. An error from
 * `work` is rethrown. There is no limit if resources are short, or if `milliseconds` is more than a timer allows.
 */
export function runWithTimeLimit(work: () => unknown, milliseconds: number): boolean {
  if (milliseconds >= LONGEST_TIMER_MS || isShortOfResources || !hasSpareDescriptors()) {
    work();
    return true;
  }
  // Catch the work's error inside the script, so that the outer `catch` sees only the timeout.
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

/** Like `runWithTimeLimit`, but swallows errors. Returns false if `work` threw or was stopped. */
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
