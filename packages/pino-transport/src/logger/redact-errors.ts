import type { Path, Redact } from '@cant/core/internal';
import { isRecord, type LogRecord } from '../record/record.js';

const MAX_DEPTH = 100;

/**
 * Redacts a serialized error as if it stood at each of these paths, and does the same for every error inside it.
 * So `err.config` also covers the `config` of a cause, which the user had no reason to name.
 */
export function redactError(error: unknown, paths: readonly Path[], redact: Redact): unknown {
  return redactWithin(redactAt(error, paths, redact), paths, redact);
}

/** The same, less the outermost error: for one that pino is about to redact itself. */
export function redactWithin(error: unknown, paths: readonly Path[], redact: Redact): unknown {
  const ancestors: unknown[] = [];

  function visitProperties(owner: LogRecord | unknown[]): unknown {
    // What plain pino stores too is not our copy, and may be circular.
    if (ancestors.includes(owner) || ancestors.length > MAX_DEPTH) return owner;
    ancestors.push(owner);
    const entries = Object.entries(owner).map(([key, value]) => [key, visitProperty(key, value)] as const);
    ancestors.pop();
    if (entries.every(([key, value]) => value === Reflect.get(owner, key))) return owner;
    return Array.isArray(owner) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }

  function visitProperty(key: string, value: unknown): unknown {
    if (key === 'aggregateErrors' && Array.isArray(value)) return visitMembers(value);
    if (key === 'cause' || (isRecord(value) && 'type' in value && 'message' in value))
      return visitError(value);
    return isPlainData(value) ? visitProperties(value) : value;
  }

  /** The user knows them as `errors`. */
  function visitMembers(members: unknown[]): unknown {
    const redacted = redactAt(
      members,
      paths.map((path) => [...path, 'errors']),
      redact,
    );
    return Array.isArray(redacted) ? redacted.map(visitError) : redacted;
  }

  function visitError(value: unknown): unknown {
    // A bare text is an error's message in all but form.
    if (!isRecord(value)) return Object(redactAt({ message: value }, paths, redact)).message;
    const redacted = redactAt(value, paths, redact);
    return isPlainData(redacted) ? visitProperties(redacted) : redacted;
  }

  return isPlainData(error) ? visitProperties(error) : error;
}

function redactAt(value: unknown, paths: readonly Path[], redact: Redact): unknown {
  return paths.reduce((kept, path) => (kept === undefined ? kept : redact(kept, path)), value);
}

function isPlainData(value: unknown): value is LogRecord | unknown[] {
  return Array.isArray(value) || (isRecord(value) && Object.getPrototypeOf(value) === Object.prototype);
}
