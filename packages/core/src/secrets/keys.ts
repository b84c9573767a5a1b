// Tables of property names: those that hold a secret, those that hold a library's internals, and the few values inside
// those internals that people search a log for.
import { anyOfList, lazy } from '../text/pattern.js';

export const MASK = '***';

const SECRET_WORDS = `pass, passwords?, passwd, passphrase, passcode, pwd?, secrets?, tokens?, jwt, otp, cvv, cvc,
  auth, authorization, cookies?, credentials?, signature, card ?number,
  (?:api|private|secret|access|signing|encryption|master|license|account|subscription) ?keys?,
  \\w+(?:password|secret|token)`;

// A last word that makes the key describe a secret, and not hold it: `tokenType`, `passwordLength`.
const DESCRIBING_WORDS = `type, count, length, name, url, path, file, method, provider, mechanism, scheme, status,
  error, expiry, at, in, used, limit, version, arn`;

// gotOptions, requestConfig, but not validOptions or missingConfig, which say what is wrong
const CLIENT_OPTIONS =
  '(?!(?:in)?valid|allowed|available|missing|unknown|unsupported)[a-z]\\w*(?:Options|Opts|Config)';
// Keys that describe the library or the logger, and not the failure
const INTERNAL_KEYS = `[_$~].*, config, options, opts, request, req, socket, client, connection, agent, parser, session,
  headers, rawHeaders, timings, instance, schemaPath, validatorArgs, topologyDescription, length, buffer, snippet,
  generatedMessage, operator, expose, clientVersion, validationContext, is[A-Z]\\w*, ajv, [A-Z_]+_ERR, level, time, pid,
  ${CLIENT_OPTIONS}`;

/** The headers that people search for, each with the name that it has as a fact. */
export const SEARCHED_HEADERS: Readonly<Record<string, string>> = {
  'x-request-id': 'requestId',
  'request-id': 'requestId',
  'retry-after': 'retryAfter',
  'x-github-request-id': 'requestId',
};

/** The keys of an AWS SDK error's `$metadata` that people search for, each with the name that it has as a fact. */
export const SEARCHED_METADATA: Readonly<Record<string, string>> = {
  httpStatusCode: 'status',
  requestId: 'requestId',
};

/** The properties of a config, a request or a response that are stored, beside the URL and the two tables above. */
export const SEARCHED_PROPERTIES: readonly string[] = ['method', 'status', 'statusCode', 'statusText'];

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

/** A quick pre-check for `isSecretKey`, with a fragment of each of SECRET_WORDS. Add a fragment for each new word. */
export function mayNameSecret(text: string): boolean {
  return /pass|pw|secret|token|jwt|otp|cv[vc]|auth|cookie|credential|sig|card|key/i.test(text);
}
