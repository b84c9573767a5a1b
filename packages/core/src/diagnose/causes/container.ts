// A thrown value or a cause need not be an error. It may be plain data that holds errors, such as the results of
// `Promise.allSettled` or Effect's `Cause`. One rule looks inside all such containers, by their shape alone.
import { tryOrUndefined } from '../../host.js';
import { getString, isObject, safeGet } from '../../property.js';
import type { TextRules } from '../text-rules.js';
import { isProse, looksLikeError } from './shape.js';

/** A container, split into its errors and its other data. */
export interface ContainerContents {
  failures: unknown[];
  /** A copy of the container without the failures, and without the array items that hold no failure. */
  rest: unknown;
}

// A result says how it ended in one of these properties: { status: 'rejected' }, { _tag: 'Fail' }
const TAG_KEYS = ['status', '_tag'];
const FAILED_TAG = /^(?:rejected|Fail|Failure|Die|Left)$/;
const SUCCEEDED_TAG = /^(?:fulfilled|Success|Right)$/;
// The properties in which a failed result keeps its reason. The reason counts as a failure even if it is a string.
const REASON_KEY = /^(?:reason|error|defect|failure|left)$/;
const MAX_DEPTH = 8;
const MAX_VALUES = 50_000;

/** Returns the errors found in plain data, in order, or undefined if there are none. Never throws. */
export function openContainer(container: unknown): ContainerContents | undefined {
  const failures: unknown[] = [];
  const seen = new Set<unknown>();
  let valuesLeft = MAX_VALUES;

  function withoutFailures(value: unknown, depth: number): unknown {
    if (depth > MAX_DEPTH || seen.has(value) || !mayHoldFailures(value)) return value;
    seen.add(value);
    const hasFailed = FAILED_TAG.test(tagOf(value));
    const isList = Array.isArray(value);
    const kept: [string, unknown][] = [];
    for (const key of Object.keys(value)) {
      if (valuesLeft-- <= 0) break;
      const countBefore = failures.length;
      const rest = restOfProperty(key, safeGet(value, key), hasFailed, depth);
      if (rest !== undefined && (!isList || failures.length > countBefore)) kept.push([key, rest]);
    }
    return isList ? kept.map(([, item]) => item) : Object.fromEntries(kept);
  }

  /** Moves the property's failures to `failures`. Returns what is left of its value, or undefined if nothing is. */
  function restOfProperty(key: string, value: unknown, isInFailedResult: boolean, depth: number): unknown {
    if (isInFailedResult && TAG_KEYS.includes(key)) return undefined;
    const isReason = isInFailedResult && REASON_KEY.test(key) && value != null;
    // A private property, such as a stream's `_readableState`, may hold an error that is not this failure's cause.
    if (!isReason && !looksLikeError(value))
      return key.startsWith('_') ? value : withoutFailures(value, depth + 1);
    failures.push(value);
    return undefined;
  }

  const rest = tryOrUndefined(() => withoutFailures(container, 0));
  return failures.length > 0 ? { failures, rest } : undefined;
}

/**
 * Like `openContainer`, but returns undefined if the container has readable text of its own. Such a value says why it
 * failed, and an error inside it may be unrelated: `{ reason: 'insufficient funds', previousAttempt: error }`.
 */
export function contentsUnlessExplained(container: unknown, rules: TextRules): ContainerContents | undefined {
  const contents = openContainer(container);
  const rest: object = Object(contents?.rest);
  const isExplained = Object.entries(rest).some(
    ([key, value]) => isProse(value, rules) && !rules.holdsSecret(rest, key),
  );
  return isExplained ? undefined : contents;
}

/** Whether the value is tagged as a success or a failure, as the results of `Promise.allSettled` are. */
export function isResult(value: unknown): boolean {
  const tag = tagOf(value);
  return FAILED_TAG.test(tag) || SUCCEEDED_TAG.test(tag);
}

function tagOf(value: unknown): string {
  return getString(value, '_tag') ?? getString(value, 'status') ?? '';
}

/** Whether a value is worth searching for errors. Buffers, event emitters and successful results are not. */
function mayHoldFailures(value: unknown): value is object {
  return (
    isObject(value) &&
    !ArrayBuffer.isView(value) &&
    !('_events' in value) &&
    !SUCCEEDED_TAG.test(tagOf(value))
  );
}
