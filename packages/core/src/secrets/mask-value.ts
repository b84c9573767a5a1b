import { isObject, safeGet } from '../property.js';
import { isSql, maskSqlLiterals } from '../text/sql.js';
import { classifyProperty, isSecretKind } from './classify.js';
import { MASK } from './keys.js';
import { maskText } from './mask-text.js';

const MAX_DEPTH = 32;

/**
 * Returns a copy of the JSON value `owner[key]`, with `***` for every secret in it. The key and the rest of `owner`
 * help to identify a secret. `depth` counts the levels of nesting, and anything deeper than MAX_DEPTH becomes `***`.
 */
export function maskProperty(owner: object, key: string, depth: number = 0): unknown {
  const value = safeGet(owner, key);
  if (value == null || typeof value === 'boolean' || value === '') return value;
  if (holdsSecret(owner, key) || depth > MAX_DEPTH) return MASK;
  if (typeof value === 'string') return maskText(isSql(value) ? maskSqlLiterals(value) : value);
  if (!isObject(value)) return value;
  const entries = Object.keys(value).map((name) => [name, maskProperty(value, name, depth + 1)] as const);
  return Array.isArray(value) ? entries.map(([, masked]) => masked) : Object.fromEntries(entries);
}

/** Whether `owner[key]` is a secret, judging by its key and by the properties beside it. */
export function holdsSecret(owner: object, key: string): boolean {
  return isSecretKind(classifyProperty(owner, key));
}
