// pino drops an error that follows the message, as in `logger.error('Failed to save', error)`.
import { errorKeyOf, type Path } from '@cant/core/internal';
import { isRecord } from '../record/record.js';
import { rescuedError } from './stored-error.js';
import { isError, isPlain } from './stray-errors.js';

/** Such an error, ready to be stored. */
export interface LateError {
  /** The field that it goes in. Absent if the call's own fields have it already. */
  key?: string;
  live: Error;
  stored: unknown;
}

export function findLateError([first, ...rest]: unknown[], logger: unknown): LateError | undefined {
  const [live, origin] = findAmong(rest) ?? [];
  if (!live || !origin) return undefined;
  const errorKey = errorKeyOf(logger);
  const fields: Record<string, unknown> = isError(first) ? { [errorKey]: first } : Object(first);
  const key = [errorKey, 'error', 'otherError'].find((name) => !(name in fields) || fields[name] === live);
  if (!key) return undefined;
  const stored = rescuedError(live, logger, [origin, [key]], 'nothing');
  if (stored === undefined) return undefined;
  return { key: key in fields ? undefined : key, live, stored: asError(stored) };
}

/** With the path at which a `%j` would have redacted it: none for the argument itself, or its key in an object. */
function findAmong(args: unknown[]): [error: Error, origin: Path] | undefined {
  const bare = args.find(isError);
  if (bare) return [bare, []];
  const [key, held] =
    args
      .filter(isPlain)
      .flatMap(Object.entries)
      .find(([, value]) => isError(value)) ?? [];
  return key === undefined ? undefined : [held, [key]];
}

/** The user's `formatters.log` may ask whether it is one. */
function asError(stored: unknown): unknown {
  return isRecord(stored) ? Object.assign(Object.create(Error.prototype), stored) : stored;
}
