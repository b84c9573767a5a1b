// A thrown value or a cause need not be an error. It may be plain data that holds errors, such as the results of
// `Promise.allSettled` or Effect's `Cause`. One rule looks inside all such containers, by their shape alone.
import { ask } from '../../host.js';
import { get, getString, isObject } from '../../property.js';
import { isFailure } from './shape.js';

/** What a container holds. */
export interface Contents {
  failures: unknown[];
  /** A copy of the container without the failures, and without the array items that hold no failure. */
  rest: unknown;
}

// A result says how it ended in one of these properties: { status: 'rejected' }, { _tag: 'Fail' }
const TAG_KEYS = ['status', '_tag'];
const FAILED_TAG = /^(?:rejected|Fail|Failure|Die|Left)$/;
const SUCCEEDED_TAG = /^(?:fulfilled|Success|Right)$/;
// Where a failed result keeps its reason, which counts as a failure even if it is only a string
const REASON_KEY = /^(?:reason|error|defect|failure|left)$/;
const MAX_DEPTH = 8;
const MAX_VALUES = 50_000;

/** Finds the failures in plain data, in order. Returns undefined if it holds none. Never throws. */
export function openContainer(container: unknown): Contents | undefined {
  const failures: unknown[] = [];
  const seen = new Set<unknown>();
  let budget = MAX_VALUES;

  function withoutFailures(value: unknown, depth: number): unknown {
    if (depth > MAX_DEPTH || seen.has(value) || !mayHoldFailures(value)) return value;
    seen.add(value);
    const hasFailed = FAILED_TAG.test(tagOf(value));
    const isList = Array.isArray(value);
    const kept: [string, unknown][] = [];
    for (const key of Object.keys(value)) {
      if (budget-- <= 0) break;
      const countBefore = failures.length;
      const rest = restOfProperty(key, get(value, key), hasFailed, depth);
      if (rest !== undefined && (!isList || failures.length > countBefore)) kept.push([key, rest]);
    }
    return isList ? kept.map(([, item]) => item) : Object.fromEntries(kept);
  }

  function restOfProperty(key: string, value: unknown, isInFailedResult: boolean, depth: number): unknown {
    if (isInFailedResult && TAG_KEYS.includes(key)) return undefined;
    const isReason = isInFailedResult && REASON_KEY.test(key) && value != null;
    // A private property, such as a stream's `_readableState`, may hold an error that is not this failure's cause.
    if (!isReason && !isFailure(value))
      return key.startsWith('_') ? value : withoutFailures(value, depth + 1);
    failures.push(value);
    return undefined;
  }

  const rest = ask(() => withoutFailures(container, 0));
  return failures.length > 0 ? { failures, rest } : undefined;
}

/** Whether the value is a result that says how it ended, as each of `Promise.allSettled`'s is. */
export function isResult(value: unknown): boolean {
  const tag = tagOf(value);
  return FAILED_TAG.test(tag) || SUCCEEDED_TAG.test(tag);
}

function tagOf(value: unknown): string {
  return getString(value, '_tag') ?? getString(value, 'status') ?? '';
}

/** Bytes and event emitters, such as sockets, hold no cause. Nor does a successful result, whatever its value is. */
function mayHoldFailures(value: unknown): value is object {
  return (
    isObject(value) &&
    !ArrayBuffer.isView(value) &&
    !('_events' in value) &&
    !SUCCEEDED_TAG.test(tagOf(value))
  );
}
