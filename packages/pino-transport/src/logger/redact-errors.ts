// Applies pino's `redact` option to the errors that this package adds to a record, such as an error's causes. A user
// who redacts `err.config` had no reason to list `err.cause.config` too, since plain pino stores no `cause`. So each
// added error is redacted as if it were logged under "the error key": `err`, and also pino's `errorKey` option if set.
import { errorKeyOf, type KeyPath, type Redact, redactorOf } from '@cant/core/internal';
import { isJsonObject, type LogRecord } from '../record/record.js';

/** Returns `value` redacted as if it were logged at `err`. `innerKeys` extend that path, as in `err.message`. */
type RedactAsError = (value: unknown, ...innerKeys: string[]) => unknown;

/**
 * Redacts a serialized error and each error inside it, as if logged under the error key and at `otherPaths`, such as
 * `[['job', 'failure']]`. Returns the result, or undefined if `redact` removes the whole error. May change `copy`.
 */
export function redactError(copy: unknown, logger: unknown, otherPaths: KeyPath[]): unknown {
  const redact = redactorOf(logger);
  return redact ? visitError(copy, createErrorRedactor(redact, logger, otherPaths)) : copy;
}

/**
 * Like `redactError`, but redacts only the errors inside `copy`. Use it for an error that will be logged under the
 * error key, since pino redacts that outer error itself.
 */
export function redactInnerErrors(copy: unknown, logger: unknown): unknown {
  const redact = redactorOf(logger);
  return redact && isJsonObject(copy) ? visitProperties(copy, createErrorRedactor(redact, logger, [])) : copy;
}

function createErrorRedactor(redact: Redact, logger: unknown, otherPaths: KeyPath[]): RedactAsError {
  const paths = [[errorKeyOf(logger)], ['err'], ...otherPaths];
  const uniquePaths = [...new Map(paths.map((path) => [path.join('\n'), path])).values()];
  return (value, ...innerKeys) =>
    uniquePaths.reduce(
      (kept, path) => (kept === undefined ? kept : redact(kept, [...path, ...innerKeys])),
      value,
    );
}

/** Redacts the error itself, and then the errors inside it. */
function visitError(error: unknown, redactAsError: RedactAsError): unknown {
  // A cause that is only a string is treated as a message.
  if (!isJsonObject(error)) return redactAsError(error, 'message');
  const redacted = redactAsError(error);
  return isJsonObject(redacted) ? visitProperties(redacted, redactAsError) : redacted;
}

/** Redacts the error's cause, the members of an AggregateError, and any error in another property. */
function visitProperties(error: LogRecord, redactAsError: RedactAsError): LogRecord {
  function visitProperty(key: string, value: unknown): unknown {
    if (key === 'cause') return visitError(value, redactAsError);
    if (key !== 'aggregateErrors') return searchForErrors(value, redactAsError);
    // pino renames an AggregateError's `errors` to `aggregateErrors`, but the user's paths may use the original name.
    const members = redactAsError(value, 'errors');
    return Array.isArray(members) ? members.map((member) => visitError(member, redactAsError)) : members;
  }
  return Object.fromEntries(Object.entries(error).map(([key, value]) => [key, visitProperty(key, value)]));
}

/** Searches arrays and objects for serialized errors, and redacts those. Everything else stays as it is. */
function searchForErrors(value: unknown, redactAsError: RedactAsError): unknown {
  if (Array.isArray(value)) return value.map((item) => searchForErrors(item, redactAsError));
  if (!isJsonObject(value)) return value;
  if ('type' in value && 'message' in value && 'stack' in value) return visitError(value, redactAsError);
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, searchForErrors(inner, redactAsError)]),
  );
}
