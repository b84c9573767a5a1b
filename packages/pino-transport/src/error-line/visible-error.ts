import type { FoundError } from '../record/find-error.js';
import { isRecord, type LogRecord, valueAt } from '../record/record.js';
import { joinSpread } from '../record/spread-error.js';

/** How much of a record's error may be shown under its sentence, after the `ignore` and `include` options. */
export interface VisiblePart {
  /** Whether the error's facts are all hidden. */
  isHidden: boolean;
  hidesStack: boolean;
  /** The error less its hidden properties. Undefined if none is hidden. */
  visibleError?: unknown;
}

const WHOLE: VisiblePart = { isHidden: false, hidesStack: false, visibleError: undefined };
const NOTHING: VisiblePart = { isHidden: true, hidesStack: true, visibleError: undefined };

/** Compares the error with what is left of it in `shown`, the record as `ignore` or `include` has filtered it. */
export function visiblePart(found: FoundError | undefined, shown: LogRecord): VisiblePart {
  if (!found) return WHOLE;
  const { error, key = '', nest, spread } = found;
  const holder = nest === undefined ? shown : valueAt(shown, [nest]);
  if (!isRecord(holder)) return NOTHING;
  if (spread) return visibleSpread(found, spread, holder);

  const kept = holder[key];
  if (kept === error) return WHOLE;
  if (!isRecord(kept) || !isRecord(error)) return NOTHING;
  return { isHidden: false, hidesStack: kept.stack !== error.stack, visibleError: withText(kept, error) };
}

function visibleSpread(
  { error, key, stackKey }: FoundError,
  spread: LogRecord,
  holder: LogRecord,
): VisiblePart {
  const keys = Object.keys(spread);
  // A record from before pino 7 is read whole as its error, but most of its properties show as fields, not as facts.
  const isWholeRecord = Object(error).type === 'Error' && key === undefined;
  if (!isWholeRecord && keys.every((name) => holder[name] === spread[name])) return WHOLE;
  const kept = Object.fromEntries(
    keys.filter((name) => name !== stackKey).map((name) => [name, holder[name]]),
  );
  return {
    isHidden: false,
    hidesStack: stackKey !== undefined && holder[stackKey] !== spread[stackKey],
    visibleError: withText(joinSpread(kept, key), Object(error)),
  };
}

/** The sentence has already shown the message, and the causes that pino has flattened are read from the stack. */
function withText(properties: LogRecord, { message, stack }: LogRecord): LogRecord {
  return { ...properties, message, stack };
}
