import { builtin } from './builtin.js';
import { LONGEST_TIMER_MS } from './clock.js';

// Core leaves frames with this name out of backtraces.
export const SCRIPT_NAME = 'cant-exit-handler.js';

// The timeout needs a thread and a few descriptors, and Node aborts if it cannot have them.
const SPARE_DESCRIPTORS = 16;
const SHORTAGE = /^(?:EMFILE|ENFILE|EAGAIN|ENOMEM)$/;
let isStarved = false;

/** After a failure for want of resources, whatever is spare now may be gone in a moment. */
export function noteErrorCode(code: string | undefined): void {
  isStarved ||= SHORTAGE.test(code ?? '');
}

/**
 * Runs synchronous work, and stops it if it takes too long. No timer can do that, and pino's streams block the
 * thread for as long as their reader stalls. Returns false if it was stopped; what it throws is passed on.
 */
export function runBounded(work: () => unknown, milliseconds: number): boolean {
  if (milliseconds >= LONGEST_TIMER_MS || isStarved || !hasSpareDescriptors()) {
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
    builtin('vm').runInNewContext(
      'run()',
      { run },
      { timeout: Math.ceil(milliseconds) || 1, filename: SCRIPT_NAME },
    );
  } catch {
    return false;
  }
  if (thrown) throw thrown.error;
  return true;
}

/** For work whose failure nobody could act on. Returns false if it threw or was stopped. */
export function tryBounded(work: () => unknown, milliseconds: number): boolean {
  try {
    return runBounded(work, milliseconds);
  } catch {
    return false;
  }
}

function hasSpareDescriptors(): boolean {
  const { openSync, closeSync } = builtin('fs');
  const opened: number[] = [];
  try {
    while (opened.length < SPARE_DESCRIPTORS) opened.push(openSync(builtin('os').devNull, 'r'));
    return true;
  } catch (error) {
    // Under `--permission` the file is refused, which says nothing of descriptors.
    return !SHORTAGE.test(String((error as NodeJS.ErrnoException).code));
  } finally {
    for (const descriptor of opened) closeSync(descriptor);
  }
}
