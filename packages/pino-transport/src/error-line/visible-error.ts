import type { FoundError } from '../record/find-error.js';
import { isJsonObject, type LogRecord, valueAt } from '../record/record.js';
import { joinSpread } from '../record/spread-error.js';

/** Which parts of a record's error may be printed under the error's main line, after `ignore` and `include`. */
interface ErrorVisibility {
  /** Whether to print none of the error's own properties (called facts), such as `status=503`. */
  hidesFacts: boolean;
  hidesStack: boolean;
  /** Set when `ignore` or `include` removed part of the error: a copy without that part, to read the facts from. */
  visibleError?: unknown;
}

const ALL_VISIBLE: ErrorVisibility = { hidesFacts: false, hidesStack: false, visibleError: undefined };
const ALL_HIDDEN: ErrorVisibility = { hidesFacts: true, hidesStack: true, visibleError: undefined };

/** Returns which parts of the error survive in `filtered`, the record after the `ignore` or `include` option. */
export function errorVisibility(foundError: FoundError | undefined, filtered: LogRecord): ErrorVisibility {
  if (!foundError) return ALL_VISIBLE;
  const { error, key = '', parentKey, spreadProperties } = foundError;
  const parent = parentKey === undefined ? filtered : valueAt(filtered, [parentKey]);
  if (!isJsonObject(parent)) return ALL_HIDDEN;
  if (spreadProperties) return spreadErrorVisibility(foundError, spreadProperties, parent);

  const kept = parent[key];
  if (kept === error) return ALL_VISIBLE;
  if (!isJsonObject(kept) || !isJsonObject(error)) return ALL_HIDDEN;
  return {
    hidesFacts: false,
    hidesStack: kept.stack !== error.stack,
    visibleError: withMessageAndStack(kept, error),
  };
}

/**
 * Like `errorVisibility`, for an error whose properties were logged among the record's other fields, as winston logs
 * them. `spread` holds those properties as logged. `parent` is the object that held them, after filtering.
 */
function spreadErrorVisibility(
  { error, key, stackKey }: FoundError,
  spread: LogRecord,
  parent: LogRecord,
): ErrorVisibility {
  const keys = Object.keys(spread);
  // pino 6 and earlier made the whole record the error, marked by `type: 'Error'`. Such an error always needs a copy
  // with only the keys of `spread`. Otherwise the record's other fields would be printed as the error's facts.
  const isWholeRecord = Object(error).type === 'Error' && key === undefined;
  if (!isWholeRecord && keys.every((name) => parent[name] === spread[name])) return ALL_VISIBLE;
  const kept = Object.fromEntries(
    keys.filter((name) => name !== stackKey).map((name) => [name, parent[name]]),
  );
  return {
    hidesFacts: false,
    hidesStack: stackKey !== undefined && parent[stackKey] !== spread[stackKey],
    visibleError: withMessageAndStack(joinSpread(kept, key), Object(error)),
  };
}

/**
 * Puts back the message and the stack, even if `ignore` or `include` removed them. Neither is printed as a fact, but
 * @cant/core reads the error's causes from them, because pino's serializer appends each cause to both.
 */
function withMessageAndStack(properties: LogRecord, { message, stack }: LogRecord): LogRecord {
  return { ...properties, message, stack };
}
