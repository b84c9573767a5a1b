// An error that no serializer sees: under another key, where pino writes only its enumerable properties, or after
// the message, where pino drops it.
import { errorKeyOf, isObject, type Path, privateCopy, safeCopy } from '@cant/core/internal';
import { holdsError, isError } from './find-errors.js';
import { redactError } from './redact-errors.js';
import { serializersOf, usersSerializer } from './serializers.js';
import { mergeMembers, stringifyAsPino, withAdditions } from './stored-field.js';

/** Returns the field under `key` with each error in it completed. The field itself is not changed. */
export function withErrorsCompleted(field: unknown, key: string, logger: unknown): unknown {
  function complete(live: unknown, copy: unknown, path: Path): unknown {
    if (!isObject(live) || !isObject(copy) || !holdsError(live, path.length)) return copy;
    if (isError(live)) return rescueError(live, logger, [path], copy) ?? copy;
    for (const inner in copy) copy[inner] = complete(live[inner], copy[inner], [...path, inner]);
    return copy;
  }
  if (!holdsError(field)) return field;
  return withAdditions(field, key, logger, (copy) => complete(field, copy, [key]));
}

/**
 * Returns the stored form of an error. The user's serializer and `redact` paths for errors apply, and so do the
 * paths below `paths`. `stored` is the part that pino writes anyway, which is not masked.
 */
export function rescueError(error: Error, logger: unknown, paths: Path[], stored?: unknown): unknown {
  const serializer = usersSerializer(serializersOf(logger), errorKeyOf(logger));
  if (!serializer) return redactError(overlay(safeCopy(error), stored), logger, paths);
  const serialized = serializer(privateCopy(error));
  const kept = isObject(serialized)
    ? sharedPart(stored, JSON.parse(stringifyAsPino(logger, serialized)))
    : undefined;
  return redactError(overlay(safeCopy(serialized), kept), logger, paths);
}

/** Returns our masked copy with every value that pino has `stored` put back in its place. */
function overlay(added: unknown, stored: unknown): unknown {
  if (!isObject(added) || !isObject(stored)) return stored === undefined ? added : stored;
  if (!('errors' in stored && 'aggregateErrors' in added)) return mergeMembers([added, stored], overlay);
  const { aggregateErrors: errors, ...others } = added;
  return overlay({ ...others, errors }, stored);
}

/** Returns the values of `stored` that the user's serializer has returned unchanged. */
function sharedPart(stored: unknown, serialized: unknown): unknown {
  if (!isObject(stored) || !isObject(serialized)) return stored === serialized ? stored : undefined;
  const shared = mergeMembers([stored, serialized], sharedPart);
  // Serializers put the class in `type`, which is no reason to lose the error's own `type`.
  return 'type' in stored && 'type' in serialized ? { ...Object(shared), type: stored.type } : shared;
}
