// Finds which problem an error belongs to. Core computes the key, and this file hashes and caches it.

import { type ErrorIdentity, generalizePath, identifyError } from '@cant/core/internal';
import type { ErrorRecord } from '../record/error-record.js';
import { scalarText } from '../record/message.js';
import { isJsonObject, type LogRecord } from '../record/record.js';
import { detachedCopy } from './safe-text.js';

export interface IdentifiedError {
  identity: ErrorIdentity;
  /** A hash of the problem's key. */
  hash: string;
}

interface CachedIdentity {
  /** The text that must be equal too, beside the key: usually the JSON from `"err":` to the end of the record. */
  errorJson: string;
  identified: IdentifiedError;
}

const UNREADABLE = '(an error that could not be read)';

const identityCache = new Map<string, CachedIdentity[]>();
let cachedCount = 0;
const MAX_CACHED_ERRORS = 1000;
const MAX_CACHED_PER_KEY = 8;
const MAX_CACHED_LINE_LENGTH = 8000;

/**
 * Returns the error's identity. `json` is the record's text, without which the cache is not used. In an outage the
 * same error is logged thousands of times, and identifying it costs far more than parsing it.
 */
export function identifyWithCache(error: ErrorRecord, json: string = ''): IdentifiedError {
  const { foundError, context, record } = error;
  const start =
    foundError?.key === 'err' && !foundError.spreadProperties && !foundError.parentKey
      ? json.indexOf('"err":')
      : -1;
  if (start < 0 || json.length > MAX_CACHED_LINE_LENGTH) return identifySafely(error);
  // A Map hashes its whole key, which is slow for a stack. So the key has only the error's message and length, with
  // the other values that `identifyError` reads, and the error's JSON is compared afterwards.
  const { message: logMessage, unableTo, caller, request, record: facts } = context;
  const errorJson = json.slice(start);
  const message = isJsonObject(foundError?.error) && scalarText(foundError.error.message);
  const route = request && generalizePath(request.url);
  const pid = typeof record.pid === 'number' && record.pid;
  const otherInputs = [pid, facts?.name, facts?.responseStatus, route, unableTo, caller, logMessage];
  const key = [errorJson.length, message, ...otherInputs].join('\0');
  return cachedIdentity(key, errorJson, () => identifySafely(error));
}

/**
 * Returns the cached result for this `key` and `errorJson`. If there is none, it calls `identify` and caches the
 * result.
 */
function cachedIdentity(key: string, errorJson: string, identify: () => IdentifiedError): IdentifiedError {
  const candidates = identityCache.get(key) ?? [];
  const cached = candidates.find((one) => one.errorJson === errorJson);
  if (cached) return cached.identified;

  const added = { errorJson: detachedCopy(errorJson), identified: identify() };
  if (++cachedCount % MAX_CACHED_ERRORS === 0) identityCache.clear();
  identityCache.set(key, [added, ...candidates.slice(0, MAX_CACHED_PER_KEY - 1)]);
  return added.identified;
}

function identifySafely({ foundError, context, record }: ErrorRecord): IdentifiedError {
  try {
    return withHash(identifyError(foundError?.error, context));
  } catch {
    // An error that is nested too deep to read must still be counted.
    return identifyFixedMessage(UNREADABLE, record);
  }
}

/**
 * Returns the identity of a short text, such as `failed with status code 500`, as if the record had logged only that.
 */
export function identifyFixedMessage(message: string, { name }: LogRecord): IdentifiedError {
  const record = {
    name: typeof name === 'string' ? name.slice(0, MAX_CACHED_LINE_LENGTH) : undefined,
    isFatal: false,
  };
  return cachedIdentity(message, record.name ?? '', () =>
    withHash(identifyError(undefined, { message, record })),
  );
}

function withHash(identity: ErrorIdentity): IdentifiedError {
  // Loaded here, so that a run that needs no summary does not wait for node:crypto.
  return {
    identity,
    hash: process.getBuiltinModule('crypto').hash('sha1', `${identity.sourceKey}\n${identity.wordingKey}`),
  };
}
