// Serializes the errors that none of pino's serializers sees: one under a key other than the error key, of which pino
// writes only the enumerable properties, and one passed after the message, as in
// `logger.error('Failed', error)`, which pino drops.
import { errorKeyOf, isObject, type KeyPath, maskedCopyOf, privateCopy } from '@cant/core/internal';
import { holdsError, isError } from './find-errors.js';
import { redactError } from './redact-errors.js';
import { serializersOf, userErrorSerializer } from './serializers.js';
import { mergeMembers, stringifyAsPino, withAdditions } from './stored-field.js';

/** Returns what to store for the field under `key`, with each error in it in full. The field itself is not changed. */
export function withErrorsSerialized(field: unknown, key: string, logger: unknown): unknown {
  function serializeErrorsIn(live: unknown, copy: unknown, path: KeyPath): unknown {
    if (!isObject(live) || !isObject(copy) || !holdsError(live, path.length)) return copy;
    if (isError(live)) return serializeStrayError(live, logger, [path], copy) ?? copy;
    for (const inner in copy) copy[inner] = serializeErrorsIn(live[inner], copy[inner], [...path, inner]);
    return copy;
  }
  if (!holdsError(field)) return field;
  return withAdditions(field, key, logger, (copy) => serializeErrorsIn(field, copy, [key]));
}

/**
 * Returns the error as data to store, with its secrets masked. The user's error serializer applies, and so do their
 * `redact` paths, as if the error were under the error key and at each of `paths`. `pinoOutput` is what plain pino
 * would write for the error. Only what we add is masked, so those values stay as they are.
 */
export function serializeStrayError(
  error: Error,
  logger: unknown,
  paths: KeyPath[],
  pinoOutput?: unknown,
): unknown {
  const serializer = userErrorSerializer(serializersOf(logger), errorKeyOf(logger));
  if (!serializer) return redactError(restorePinoOutput(maskedCopyOf(error), pinoOutput), logger, paths);
  const serialized = serializer(privateCopy(error));
  const kept = isObject(serialized)
    ? valuesKeptBySerializer(pinoOutput, JSON.parse(stringifyAsPino(logger, serialized)))
    : undefined;
  return redactError(restorePinoOutput(maskedCopyOf(serialized), kept), logger, paths);
}

/** Returns our masked copy with every value of `pinoOutput` put back in its place. */
function restorePinoOutput(maskedCopy: unknown, pinoOutput: unknown): unknown {
  if (!isObject(maskedCopy) || !isObject(pinoOutput))
    return pinoOutput === undefined ? maskedCopy : pinoOutput;
  if (!('errors' in pinoOutput && 'aggregateErrors' in maskedCopy))
    return mergeMembers([maskedCopy, pinoOutput], restorePinoOutput);
  // pino has written an AggregateError's list as `errors`. Our `aggregateErrors` is merged into it, to avoid a repeat.
  const { aggregateErrors: errors, ...others } = maskedCopy;
  return restorePinoOutput({ ...others, errors }, pinoOutput);
}

/** Returns the values of `pinoOutput` that the user's serializer has returned unchanged. */
function valuesKeptBySerializer(pinoOutput: unknown, serialized: unknown): unknown {
  if (!isObject(pinoOutput) || !isObject(serialized))
    return pinoOutput === serialized ? pinoOutput : undefined;
  const shared = mergeMembers([pinoOutput, serialized], valuesKeptBySerializer);
  // Keep the error's own `type` property, which a serializer overwrites with the name of the class.
  return 'type' in pinoOutput && 'type' in serialized ? { ...Object(shared), type: pinoOutput.type } : shared;
}
