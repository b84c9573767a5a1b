import { escapeText } from '@cant/core/internal';

/**
 * Returns a copy that keeps no other string in memory. In V8, a slice keeps the whole string that it was cut from,
 * which may be a 10 MB message. Adding a space and slicing it off makes V8 copy just the characters of `text`.
 */
export function detachedCopy(text: string): string {
  return ` ${text}`.slice(1);
}

/** Returns a string with its control characters escaped, cut with `…` after `length`. Any other value gives `''`. */
export function printableText(value: unknown, length: number = 100): string {
  if (typeof value !== 'string') return '';
  return escapeText(value.length > length ? `${detachedCopy(value.slice(0, length))}…` : value);
}
