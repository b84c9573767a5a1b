// Users write their `redact` paths for the errors that pino stores, such as `err.config`. They had no reason to name
// `err.cause.config`, so every error that we add is redacted as if it were logged under `err`.
import { errorKeyOf, type KeyPath, type Redact, redactorOf } from '@cant/core/internal';
import { isJsonObject, type LogRecord } from '../record/record.js';

/**
 * Redacts a value as if it were the logged error or, with `innerKeys`, the property at that path in the logged error.
 */
type RedactAsError = (value: unknown, ...innerKeys: string[]) => unknown;

/** Redacts a copied error and each error inside it, as if each were logged under the error key and at `otherPaths`. */
export function redactError(copy: unknown, logger: unknown, otherPaths: KeyPath[]): unknown {
  const redact = redactorOf(logger);
  return redact ? redactWholeError(copy, createErrorRedactor(redact, logger, otherPaths)) : copy;
}

/**
 * Like `redactError`, but only for the errors inside the copy. Use it under the error key, where pino redacts the rest.
 */
export function redactInnerErrors(copy: unknown, logger: unknown): unknown {
  const redact = redactorOf(logger);
  return redact && isJsonObject(copy)
    ? redactInProperties(copy, createErrorRedactor(redact, logger, []))
    : copy;
}

function createErrorRedactor(redact: Redact, logger: unknown, otherPaths: KeyPath[]): RedactAsError {
  const all = [[errorKeyOf(logger)], ['err'], ...otherPaths];
  const paths = [...new Map(all.map((path) => [path.join('\n'), path])).values()];
  return (value, ...innerKeys) =>
    paths.reduce((kept, path) => (kept === undefined ? kept : redact(kept, [...path, ...innerKeys])), value);
}

function redactWholeError(error: unknown, redact: RedactAsError): unknown {
  // A cause that is only a string is treated as a message.
  if (!isJsonObject(error)) return redact(error, 'message');
  const redacted = redact(error);
  return isJsonObject(redacted) ? redactInProperties(redacted, redact) : redacted;
}

function redactInProperties(error: LogRecord, redact: RedactAsError): LogRecord {
  function redactInProperty(key: string, value: unknown): unknown {
    if (key === 'cause') return redactWholeError(value, redact);
    if (key !== 'aggregateErrors') return redactErrorsIn(value, redact);
    // pino renames an AggregateError's `errors` to `aggregateErrors`, but the user's paths may use the original name.
    const members = redact(value, 'errors');
    return Array.isArray(members) ? members.map((member) => redactWholeError(member, redact)) : members;
  }
  return Object.fromEntries(Object.entries(error).map(([key, value]) => [key, redactInProperty(key, value)]));
}

function redactErrorsIn(value: unknown, redact: RedactAsError): unknown {
  if (Array.isArray(value)) return value.map((item) => redactErrorsIn(item, redact));
  if (!isJsonObject(value)) return value;
  if ('type' in value && 'message' in value && 'stack' in value) return redactWholeError(value, redact);
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, redactErrorsIn(inner, redact)]),
  );
}
