// A thrown value or a cause need not be an error. It may be a container: plain data that holds errors, such as the
// results of `Promise.allSettled` or Effect's `Cause`. This file finds those errors by the data's shape alone.
import { tryOrUndefined } from '../../host.js';
import { getString, isObject, safeGet } from '../../property.js';
import type { TextRules } from '../text-rules.js';
import { isProse, looksLikeError } from './shape.js';

/** For `[{ status: 'rejected', reason: 'busy', id: 7 }]`, `failures` is `['busy']` and `rest` is `[{ id: 7 }]`. */
export interface ContainerContents {
  /** The errors, and the reasons of failed results, in the order in which they were found. */
  failures: unknown[];
  /** A copy of the container with the failures taken out. An array keeps only the items that held a failure. */
  rest: unknown;
}

// A result, such as `{ status: 'rejected' }` or `{ _tag: 'Fail' }`, says how it ended in one of these properties.
const TAG_KEYS = ['status', '_tag'];
const FAILED_TAG = /^(?:rejected|Fail|Failure|Die|Left)$/;
const SUCCEEDED_TAG = /^(?:fulfilled|Success|Right)$/;
// The properties in which a failed result keeps its reason. The reason counts as a failure even if it is a string.
const REASON_KEY = /^(?:reason|error|defect|failure|left)$/;
const MAX_DEPTH = 8;
const MAX_VALUES = 50_000;

/** Splits plain data into its failures and the rest. Returns undefined if it holds no failure. Never throws. */
export function openContainer(container: unknown): ContainerContents | undefined {
  const failures: unknown[] = [];
  const seen = new Set<unknown>();
  let valuesLeft = MAX_VALUES;

  function extractFailures(value: unknown, depth: number): unknown {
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
    // A private property, such as a stream's `_readableState`, is not searched, as an error in it may be unrelated.
    if (!isReason && !looksLikeError(value))
      return key.startsWith('_') ? value : extractFailures(value, depth + 1);
    failures.push(value);
    return undefined;
  }

  const rest = tryOrUndefined(() => extractFailures(container, 0));
  return failures.length > 0 ? { failures, rest } : undefined;
}

/**
 * Like `openContainer`, but also returns undefined if `rest` has a top-level string of two words or more, because that
 * string is taken as the explanation. `{ reason: 'insufficient funds', previousAttempt: error }` is about the funds,
 * and not about `error`. Strings that `rules` identifies as SQL or as a password or other secret do not count.
 */
export function openUnexplainedContainer(
  container: unknown,
  rules: TextRules,
): ContainerContents | undefined {
  const contents = openContainer(container);
  const rest: object = Object(contents?.rest);
  const hasProse = Object.entries(rest).some(
    ([key, value]) => isProse(value, rules) && !rules.holdsSecret(rest, key),
  );
  return hasProse ? undefined : contents;
}

/** Whether the value is tagged as a success or a failure, as the results of `Promise.allSettled` are. */
export function isResult(value: unknown): boolean {
  const tag = tagOf(value);
  return FAILED_TAG.test(tag) || SUCCEEDED_TAG.test(tag);
}

function tagOf(value: unknown): string {
  return getString(value, '_tag') ?? getString(value, 'status') ?? '';
}

/** Whether a value is worth searching for errors. Buffers, event emitters (`_events`) and successes are not. */
function mayHoldFailures(value: unknown): value is object {
  return (
    isObject(value) &&
    !ArrayBuffer.isView(value) &&
    !('_events' in value) &&
    !SUCCEEDED_TAG.test(tagOf(value))
  );
}
