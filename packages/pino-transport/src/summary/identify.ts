// Finds which problem an error belongs to. A problem is a group of errors with one likely cause. `identifyError` in
// @cant/core does the work, and this file hashes and caches its result.

import { type ErrorIdentity, generalizePath, identifyError } from '@cant/core/internal';
import type { ErrorRecord } from '../record/error-record.js';
import { scalarText } from '../record/message.js';
import { isJsonObject, type LogRecord } from '../record/record.js';
import { detachedCopy } from './safe-text.js';

export interface IdentifiedError {
  /** The error's message, location and exit code, and the two keys by which it is grouped. */
  identity: ErrorIdentity;
  /** A hash of where the error came from and of its message without ids. Errors with the same hash are one problem. */
  hash: string;
}

interface CachedIdentity {
  /** A further text that must match as well as the Map's key for this result to be used. */
  checkText: string;
  identified: IdentifiedError;
}

const UNREADABLE = '(an error that could not be read)';

const identityCache = new Map<string, CachedIdentity[]>();
let insertionCount = 0;
const MAX_CACHED_ERRORS = 1000;
const MAX_CACHED_PER_KEY = 8;
const MAX_CACHED_TEXT_LENGTH = 8000;

/**
 * Returns the error's identity. It is cached, because an outage logs the same error thousands of times, and identifying
 * an error costs far more than parsing it. `json` is the record's text, without which the cache is not used.
 */
export function identifyWithCache(error: ErrorRecord, json: string = ''): IdentifiedError {
  const { foundError, context, record } = error;
  // The cache compares the record's text from `"err":` on, so it serves only an error under that top-level key.
  const errorStart =
    foundError?.key === 'err' && !foundError.spreadProperties && !foundError.parentKey
      ? json.indexOf('"err":')
      : -1;
  if (errorStart < 0 || json.length > MAX_CACHED_TEXT_LENGTH) return identifySafely(error);
  // A Map hashes its whole key, which is slow for a stack trace. So the key has only the length of `errorJson`, the
  // error's message and `identifyError`'s other inputs. `errorJson` itself is compared after the look-up.
  const { message: logMessage, unableTo, caller, request, record: fields } = context;
  const errorJson = json.slice(errorStart);
  const message = isJsonObject(foundError?.error) && scalarText(foundError.error.message);
  const route = request && generalizePath(request.url);
  const pid = typeof record.pid === 'number' && record.pid;
  const otherInputs = [pid, fields?.name, fields?.responseStatus, route, unableTo, caller, logMessage];
  const cacheKey = [errorJson.length, message, ...otherInputs].join('\0');
  return cachedIdentity(cacheKey, errorJson, () => identifySafely(error));
}

/** Returns the result that is cached for `cacheKey` and `checkText`, or else calls `identify` and caches that. */
function cachedIdentity(
  cacheKey: string,
  checkText: string,
  identify: () => IdentifiedError,
): IdentifiedError {
  const candidates = identityCache.get(cacheKey) ?? [];
  const cached = candidates.find((entry) => entry.checkText === checkText);
  if (cached) return cached.identified;

  const added = { checkText: detachedCopy(checkText), identified: identify() };
  if (++insertionCount % MAX_CACHED_ERRORS === 0) identityCache.clear();
  identityCache.set(cacheKey, [added, ...candidates.slice(0, MAX_CACHED_PER_KEY - 1)]);
  return added.identified;
}

function identifySafely({ foundError, context, record }: ErrorRecord): IdentifiedError {
  try {
    return withHash(identifyError(foundError?.error, context));
  } catch {
    // An error that is nested too deep to read must still be counted.
    return identifyMessage(UNREADABLE, record);
  }
}

/** Returns the identity of a record that logs only `message`, with no error, under the given record's logger name. */
export function identifyMessage(message: string, { name }: LogRecord): IdentifiedError {
  const record = {
    name: typeof name === 'string' ? name.slice(0, MAX_CACHED_TEXT_LENGTH) : undefined,
    isFatal: false,
  };
  return cachedIdentity(message, record.name ?? '', () =>
    withHash(identifyError(undefined, { message, record })),
  );
}

function withHash(identity: ErrorIdentity): IdentifiedError {
  // node:crypto is loaded here, and not imported, so that a run with no summary starts faster.
  return {
    identity,
    hash: process.getBuiltinModule('crypto').hash('sha1', `${identity.sourceKey}\n${identity.wordingKey}`),
  };
}
