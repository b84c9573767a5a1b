import type { FoundError } from '../record/find-error.js';
import { isJsonObject, type LogRecord, valueAt } from '../record/record.js';
import { joinSpread } from '../record/spread-error.js';

/** How much of a record's error may be shown under its sentence, after the `ignore` and `include` options. */
interface ErrorVisibility {
  // Facts are the error's own properties, such as `status=503`.
  hidesFacts: boolean;
  hidesStack: boolean;
  /** The error without its hidden properties. Undefined if none is hidden. */
  visibleError?: unknown;
}

const ALL_VISIBLE: ErrorVisibility = { hidesFacts: false, hidesStack: false, visibleError: undefined };
const ALL_HIDDEN: ErrorVisibility = { hidesFacts: true, hidesStack: true, visibleError: undefined };

/** Returns what is left of the error in `filtered`, which is the record after the `ignore` or `include` option. */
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

/** Like `errorVisibility`, for an error whose properties (`spreadProperties`) are mixed with the other fields of `parent`. */
function spreadErrorVisibility(
  { error, key, stackKey }: FoundError,
  spread: LogRecord,
  parent: LogRecord,
): ErrorVisibility {
  const keys = Object.keys(spread);
  // Before pino 7 the whole record was the error. Only its `spreadProperties` keys count here, as the rest print as fields.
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
 * Puts back the message and the stack, even if they are hidden. Core prints neither as a fact, but needs them to find
 * the causes that pino's serializer has joined into them.
 */
function withMessageAndStack(properties: LogRecord, { message, stack }: LogRecord): LogRecord {
  return { ...properties, message, stack };
}
