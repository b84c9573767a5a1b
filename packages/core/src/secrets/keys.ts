import { anyOf, lazy } from '../text/pattern.js';

export const MASK = '***';

const SECRET_WORDS = `pass, passwords?, passwd, passphrase, passcode, pwd?, secrets?, tokens?, jwt, otp, cvv, cvc,
  auth, authorization, cookies?, credentials?, signature, card ?number,
  (?:api|private|secret|access|signing|encryption|master|license|account|subscription) ?keys?,
  \\w+(?:password|secret|token)`;

// A last word that makes the key describe a secret, and not hold it: `tokenType`, `passwordLength`.
const DESCRIBING_WORDS = `type, count, length, name, url, path, file, method, provider, mechanism, scheme, status,
  error, expiry, at, in, used, limit, version, arn`;

const secretWord = lazy(() => new RegExp(`(?:^| )${anyOf(SECRET_WORDS)}(?: |$)`));
const describingWord = lazy(() => new RegExp(` ${anyOf(DESCRIBING_WORDS)}$`));

/** By whole words: `auth`, `x-api-key` and `dbPassword`, but not `author`. */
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

/** A quick test that most text fails. */
export function mayNameSecret(text: string): boolean {
  return /pass|pw|secret|token|jwt|otp|cv[vc]|auth|cookie|credential|sig|card|key/i.test(text);
}
