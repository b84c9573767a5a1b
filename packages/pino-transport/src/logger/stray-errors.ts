// Serializes the errors that none of pino's serializers sees: one under a key other than the error key, of which pino
// writes only the enumerable properties, and one after the message, which pino drops.
import { errorKeyOf, isObject, type Path, privateCopy, safeCopy } from '@cant/core/internal';
import { holdsError, isError } from './find-errors.js';
import { redactError } from './redact-errors.js';
import { serializersOf, userErrorSerializer } from './serializers.js';
import { mergeMembers, stringifyAsPino, withAdditions } from './stored-field.js';

/** Returns what to store for the field under `key`, with each error in it in full. The field itself is not changed. */
export function withErrorsSerialized(field: unknown, key: string, logger: unknown): unknown {
  function serializeErrorsIn(live: unknown, copy: unknown, path: Path): unknown {
    if (!isObject(live) || !isObject(copy) || !holdsError(live, path.length)) return copy;
    if (isError(live)) return rescueError(live, logger, [path], copy) ?? copy;
    for (const inner in copy) copy[inner] = serializeErrorsIn(live[inner], copy[inner], [...path, inner]);
    return copy;
  }
  if (!holdsError(field)) return field;
  return withAdditions(field, key, logger, (copy) => serializeErrorsIn(field, copy, [key]));
}

/**
 * Returns the error as data to store, with its secrets masked. The user's error serializer applies, and so do their
 * `redact` paths, as if the error were under the error key and at each of `paths`. `stored` is what pino would write
 * for the error without us, and those values are not masked.
 */
export function rescueError(error: Error, logger: unknown, paths: Path[], stored?: unknown): unknown {
  const serializer = userErrorSerializer(serializersOf(logger), errorKeyOf(logger));
  if (!serializer) return redactError(restoreStoredValues(safeCopy(error), stored), logger, paths);
  const serialized = serializer(privateCopy(error));
  const kept = isObject(serialized)
    ? valuesKeptBySerializer(stored, JSON.parse(stringifyAsPino(logger, serialized)))
    : undefined;
  return redactError(restoreStoredValues(safeCopy(serialized), kept), logger, paths);
}

/** Returns our masked copy with every value that pino has `stored` put back in its place. */
function restoreStoredValues(added: unknown, stored: unknown): unknown {
  if (!isObject(added) || !isObject(stored)) return stored === undefined ? added : stored;
  if (!('errors' in stored && 'aggregateErrors' in added))
    return mergeMembers([added, stored], restoreStoredValues);
  // pino has stored an AggregateError's list as `errors`. Our `aggregateErrors` is merged into it, to avoid a repeat.
  const { aggregateErrors: errors, ...others } = added;
  return restoreStoredValues({ ...others, errors }, stored);
}

/** Returns the values of `stored` that the user's serializer has returned unchanged. */
function valuesKeptBySerializer(stored: unknown, serialized: unknown): unknown {
  if (!isObject(stored) || !isObject(serialized)) return stored === serialized ? stored : undefined;
  const shared = mergeMembers([stored, serialized], valuesKeptBySerializer);
  // Keep the error's own `type` property, which a serializer overwrites with the name of the class.
  return 'type' in stored && 'type' in serialized ? { ...Object(shared), type: stored.type } : shared;
}
