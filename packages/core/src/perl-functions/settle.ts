import { exitInfoOfError } from '../diagnose/exit-info.js';
import { isChildResult } from '../diagnose/readers/child-process.js';
import { isKilledResult } from '../diagnose/readers/tinyexec.js';
import { isObject, safeGet } from '../property.js';

/**
 * Calls `work`, and returns `onValue(result)`, or `onError(error)` if `work` throws. If `work` returns a promise, the
 * callbacks wait for it, and the return value is a promise too.
 */
export function settle(
  work: () => unknown,
  onValue: (value: unknown) => unknown,
  onError: (error: unknown) => unknown,
): unknown {
  let result: unknown;
  try {
    result = work();
  } catch (error) {
    return onError(error);
  }
  const isPromise = typeof safeGet(result, 'then') === 'function';
  return isPromise ? Promise.resolve(result).then(onValue, onError) : onValue(result);
}

/** Whether the value is the result of a failed child process, as `spawnSync`, execa, tinyexec or zx returns it. */
export function isFailedProcessResult(value: unknown): boolean {
  try {
    if (!isObject(value) || !isChildResult(value)) return false;
    if (isKilledResult(value)) return true;
  } catch {
    // A getter threw, so this is not a child process's result.
    return false;
  }
  const { errno, status } = exitInfoOfError(value);
  return errno !== 0 || status !== 0;
}
