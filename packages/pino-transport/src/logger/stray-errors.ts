// Serializes "stray" errors, which pino's error serializer never sees. There are two kinds:
// - An error under a key other than `err` (or pino's `errorKey`). pino writes only its enumerable properties.
// - An error after the message, as in `logger.error('Failed', error)`. pino drops it.
import { errorKeyOf, isObject, type KeyPath, maskedCopyOf, privateCopy } from '@cant/core/internal';
import { holdsError, isError } from './find-errors.js';
import { redactError } from './redact-errors.js';
import { serializersOf, userErrorSerializer } from './serializers.js';
import { mergeByKey, stringifyAsPino, withAdditions } from './stored-field.js';

/** Returns what to store for the record's field `key`, with every error inside serialized. `field` is not changed. */
export function withErrorsSerialized(field: unknown, key: string, logger: unknown): unknown {
  function serializeErrorsIn(original: unknown, copy: unknown, path: KeyPath): unknown {
    if (!isObject(original) || !isObject(copy) || !holdsError(original, path.length)) return copy;
    if (isError(original)) return serializeStrayError(original, logger, [path], copy) ?? copy;
    for (const inner in copy) copy[inner] = serializeErrorsIn(original[inner], copy[inner], [...path, inner]);
    return copy;
  }
  if (!holdsError(field)) return field;
  return withAdditions(field, key, logger, (copy) => serializeErrorsIn(field, copy, [key]));
}

/**
 * Returns the error as plain data, after the user's error serializer and `redact`, or undefined if either removes it.
 * `redact` applies as if the error were under `err`, and also at each of `paths`, such as `['job', 'failure']`.
 * Values that look like secrets, such as a `password`, are masked, except those in `pinoOutput`. That is what plain
 * pino would store for this error, and this package promises only to add to what pino stores.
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

/** Returns `maskedCopy` with every value of `pinoOutput` put back, so that masking loses nothing that pino stores. */
function restorePinoOutput(maskedCopy: unknown, pinoOutput: unknown): unknown {
  if (!isObject(maskedCopy) || !isObject(pinoOutput))
    return pinoOutput === undefined ? maskedCopy : pinoOutput;
  if (!('errors' in pinoOutput && 'aggregateErrors' in maskedCopy))
    return mergeByKey([maskedCopy, pinoOutput], restorePinoOutput);
  // An AggregateError's list is `errors` in `pinoOutput`, and `aggregateErrors` in our copy. Merge both as `errors`.
  const { aggregateErrors: errors, ...others } = maskedCopy;
  return restorePinoOutput({ ...others, errors }, pinoOutput);
}

/**
 * Returns the values of `pinoOutput` that are the same in `serialized`, the result of the user's serializer.
 * An error's own `type` property is kept even if it differs, since serializers overwrite `type` with the class's name.
 */
function valuesKeptBySerializer(pinoOutput: unknown, serialized: unknown): unknown {
  if (!isObject(pinoOutput) || !isObject(serialized))
    return pinoOutput === serialized ? pinoOutput : undefined;
  const shared = mergeByKey([pinoOutput, serialized], valuesKeptBySerializer);
  return 'type' in pinoOutput && 'type' in serialized ? { ...Object(shared), type: pinoOutput.type } : shared;
}
