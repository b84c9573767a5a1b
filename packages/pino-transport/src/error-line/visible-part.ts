import { type FoundError, LEGACY_ERROR_KEYS } from '../record/find-error.js';
import { isRecord, type LogRecord, valueAt } from '../record/record.js';

/** How much of a record's error may show under its sentence. */
export interface VisiblePart {
  isHidden: boolean;
  hidesStack: boolean;
  /** Absent if all of it may. */
  visibleError?: unknown;
}

const WHOLE: VisiblePart = { isHidden: false, hidesStack: false, visibleError: undefined };
const NOTHING: VisiblePart = { isHidden: true, hidesStack: true, visibleError: undefined };

/** `shown` is the record as `ignore` or `include` has left it. */
export function visiblePart(found: FoundError | undefined, shown: LogRecord): VisiblePart {
  if (!found) return WHOLE;
  const { error, key, nest } = found;
  if (key === undefined) return { ...WHOLE, visibleError: legacyError(Object(error)) };

  const kept = nest === undefined ? shown[key] : valueAt(shown, [nest, key]);
  if (kept === error || (Array.isArray(kept) && typeof error === 'string')) return WHOLE;
  if (!isRecord(kept) || !isRecord(error)) return NOTHING;
  // The sentence has shown the message, and the causes that pino has flattened are read from the stack.
  const visibleError = { ...kept, message: error.message, stack: error.stack };
  return { isHidden: false, hidesStack: kept.stack !== error.stack, visibleError };
}

/** Where the record is itself the error, its other properties show as the record's fields, and not as facts. */
function legacyError(record: LogRecord): LogRecord {
  return Object.fromEntries(Object.entries(record).filter(([key]) => LEGACY_ERROR_KEYS.includes(key)));
}
