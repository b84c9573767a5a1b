import { outcomeOfError } from '../diagnose/outcome.js';
import { isChildResult } from '../diagnose/readers/child-process.js';
import { isKilledResult } from '../diagnose/readers/tinyexec.js';
import { get, isObject } from '../property.js';

/** Calls `work` and hands on its outcome: at once if it is synchronous, else when its promise settles. */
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
  const isPromise = typeof get(result, 'then') === 'function';
  return isPromise ? Promise.resolve(result).then(onValue, onError) : onValue(result);
}

/** `spawnSync`, and execa, tinyexec or zx when told not to throw, report a failure in what they return. */
export function isFailedChild(value: unknown): boolean {
  try {
    if (!isObject(value) || !isChildResult(value)) return false;
    if (isKilledResult(value)) return true;
  } catch {
    // No child's result has a getter that throws.
    return false;
  }
  const { errno, status } = outcomeOfError(value);
  return errno !== 0 || status !== 0;
}
