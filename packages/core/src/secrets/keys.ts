// Tables of property names: those that hold a secret, and those that hold a library's internals, such as an HTTP
// client's config. Internals are not printed or stored, except for the few values in them that people search a log for.

import { anyOfList, lazy } from '../text/pattern.js';

export const MASK = '***';

const SECRET_WORDS = `pass, passwords?, passwd, passphrase, passcode, pwd?, secrets?, tokens?, jwt, otp, cvv, cvc,
  auth, authorization, cookies?, credentials?, signature, card ?number,
  (?:api|private|secret|access|signing|encryption|master|license|account|subscription) ?keys?,
  \\w+(?:password|secret|token)`;

// A key that ends in one of these words describes a secret, and does not hold it: `tokenType`, `passwordLength`.
const DESCRIBING_WORDS = `type, count, length, name, url, path, file, method, provider, mechanism, scheme, status,
  error, expiry, at, in, used, limit, version, arn`;

// Matches `fetchOptions` and `requestConfig`, but not `validOptions` or `missingConfig`, which say what is wrong.
const CLIENT_OPTIONS =
  '(?!(?:in)?valid|allowed|available|missing|unknown|unsupported)[a-z]\\w*(?:Options|Opts|Config)';
// Keys that describe the library or the logger, and not the failure. Each item is regex source.
const INTERNAL_KEYS = `[_$~].*, config, options, opts, request, req, socket, client, connection, agent, parser, session,
  headers, rawHeaders, timings, instance, schemaPath, validatorArgs, topologyDescription, length, buffer, snippet,
  generatedMessage, operator, expose, clientVersion, validationContext, is[A-Z]\\w*, ajv, [A-Z_]+_ERR, level, time, pid,
  ${CLIENT_OPTIONS}`;

/** The HTTP headers that are kept from a library's internals, each with the key under which it is printed. */
export const KEPT_HEADERS: Readonly<Record<string, string>> = {
  'x-request-id': 'requestId',
  'request-id': 'requestId',
  'retry-after': 'retryAfter',
  'x-github-request-id': 'requestId',
};

/** The properties that are kept from an AWS SDK error's `$metadata`, each with the key under which it is printed. */
export const KEPT_METADATA: Readonly<Record<string, string>> = {
  httpStatusCode: 'status',
  requestId: 'requestId',
};

/** The properties that are kept from a config, a request or a response when an error is copied into a log. */
export const KEPT_PROPERTIES: readonly string[] = ['method', 'status', 'statusCode', 'statusText'];

const internalKey = lazy(() => new RegExp(`^${anyOfList(INTERNAL_KEYS)}$`));
const secretWord = lazy(() => new RegExp(`(?:^| )${anyOfList(SECRET_WORDS)}(?: |$)`));
const describingWord = lazy(() => new RegExp(` ${anyOfList(DESCRIBING_WORDS)}$`));

/** Whether the key usually holds a library's internals, as `config` and `socket` do. */
export function isInternalKey(key: string): boolean {
  return internalKey().test(key);
}

/** Whether a key names a secret, by whole words: `auth`, `x-api-key` and `dbPassword` do, and `author` does not. */
export function isSecretKey(key: string): boolean {
  if (!mayNameSecret(key)) return false;
  const words = key
    .slice(-100)
    .replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3 $2$4')
    .replace(/[\W\d_]+/g, ' ')
    .trim()
    .toLowerCase();
  return secretWord().test(words) && !describingWord().test(words);
}

/**
 * A quick pre-check that is false if the text cannot contain a secret's name. The pattern must have a fragment of every
 * word in SECRET_WORDS.
 */
export function mayNameSecret(text: string): boolean {
  return /pass|pw|secret|token|jwt|otp|cv[vc]|auth|cookie|credential|sig|card|key/i.test(text);
}
