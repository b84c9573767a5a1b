// Users write their `redact` paths for the errors that pino stores, such as `err.config`. They had no reason to name
// `err.cause.config`, so every error that we add is redacted as if it stood under `err`.
import { errorKeyOf, type Path, type Redact, redactionOf } from '@cant/core/internal';
import { isRecord, type LogRecord } from '../record/record.js';

type RedactAsError = (value: unknown, ...innerKeys: string[]) => unknown;

/** Redacts our copy of an error, and each error inside it, as if it stood under the error key and at `otherPaths`. */
export function redactError(copy: unknown, logger: unknown, otherPaths: Path[]): unknown {
  const redact = redactionOf(logger);
  return redact ? visitError(copy, atErrorPaths(redact, logger, otherPaths)) : copy;
}

/** Redacts only the errors inside our copy of an error that does stand under the error key. */
export function redactInnerErrors(copy: unknown, logger: unknown): unknown {
  const redact = redactionOf(logger);
  return redact && isRecord(copy) ? visitProperties(copy, atErrorPaths(redact, logger, [])) : copy;
}

function atErrorPaths(redact: Redact, logger: unknown, otherPaths: Path[]): RedactAsError {
  const all = [[errorKeyOf(logger)], ['err'], ...otherPaths];
  const paths = [...new Map(all.map((path) => [path.join('\n'), path])).values()];
  return (value, ...innerKeys) =>
    paths.reduce((kept, path) => (kept === undefined ? kept : redact(kept, [...path, ...innerKeys])), value);
}

function visitError(error: unknown, redact: RedactAsError): unknown {
  // A cause that is only a string is treated as a message.
  if (!isRecord(error)) return redact(error, 'message');
  const redacted = redact(error);
  return isRecord(redacted) ? visitProperties(redacted, redact) : redacted;
}

function visitProperties(error: LogRecord, redact: RedactAsError): LogRecord {
  function visitProperty(key: string, value: unknown): unknown {
    if (key === 'cause') return visitError(value, redact);
    if (key !== 'aggregateErrors') return visitValue(value, redact);
    // The user knows an aggregate's members as `errors`.
    const members = redact(value, 'errors');
    return Array.isArray(members) ? members.map((member) => visitError(member, redact)) : members;
  }
  return Object.fromEntries(Object.entries(error).map(([key, value]) => [key, visitProperty(key, value)]));
}

function visitValue(value: unknown, redact: RedactAsError): unknown {
  if (Array.isArray(value)) return value.map((item) => visitValue(item, redact));
  if (!isRecord(value)) return value;
  if ('type' in value && 'message' in value && 'stack' in value) return visitError(value, redact);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, visitValue(inner, redact)]));
}
