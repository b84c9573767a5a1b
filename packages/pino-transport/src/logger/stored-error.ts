// The form in which each error is stored. The rule is in docs/secrets.md.
import {
  errorKeyOf,
  get,
  isErrorLike,
  type Path,
  type PinoStores,
  redactionOf,
  safeCopy,
  toPlainError,
} from '@cant/core/internal';
import { redactError, redactWithin } from './redact-errors.js';
import { serializersOf, usersSerializer } from './serializers.js';

/** An error under the logger's key for errors, with its causes whole where the logger's `redact` is known. */
export function storedError(error: unknown, logger: unknown): unknown {
  if (!isErrorLike(error)) return error;
  const plain = toPlainError(error, 'all');
  const redact = redactionOf(logger);
  return redact ? redactWithin(plain, errorPaths(logger, []), redact) : flattened(plain);
}

/**
 * An error that no serializer would have seen. `paths` are the other places that the user may know it by.
 * Nothing if the user's serializer or censor refuses it, or if there is no way to know what the logger redacts.
 */
export function rescuedError(
  error: unknown,
  logger: unknown,
  paths: Path[],
  pinoStores: PinoStores,
): unknown {
  try {
    const redact = redactionOf(logger);
    if (!redact) return undefined;
    const serializer = usersSerializer(serializersOf(logger), errorKeyOf(logger));
    const plain = serializer ? safeCopy(serializer(error)) : toPlainError(error, pinoStores);
    return redactError(plain, errorPaths(logger, paths), redact);
  } catch {
    return undefined;
  }
}

/** Each once, since a censor that hashes must not see its own result. */
function errorPaths(logger: unknown, others: Path[]): Path[] {
  const paths = [[errorKeyOf(logger)], ['err'], ...others];
  return [...new Map(paths.map((path) => [path.join('\n'), path])).values()];
}

/** As pino's own serializer has it: of a cause, only its message and its stack, joined to the outer error's. */
function flattened(plain: unknown): unknown {
  if (!isErrorLike(plain)) return plain;
  const { cause, ...own } = plain;
  const flat = Object.fromEntries(
    Object.entries(own).map(([key, value]) => [key, flattenedProperty(key, value)]),
  );
  const inner = flattened(cause);
  if (!isErrorLike(inner)) return flat;
  return {
    ...flat,
    message: `${own.message}: ${inner.message}`,
    stack: `${own.stack ?? ''}\ncaused by: ${inner.stack ?? ''}`,
  };
}

function flattenedProperty(key: string, value: unknown): unknown {
  if (key === 'aggregateErrors' && Array.isArray(value)) return value.map(flattened);
  return get(value, 'type') !== undefined && get(value, 'stack') !== undefined ? flattened(value) : value;
}
