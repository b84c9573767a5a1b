import { escapeText } from '@cant/core/internal';

/**
 * Returns a copy that is safe to keep. In V8 a slice keeps its whole parent in memory, which may be a 10 MB message.
 * Adding a space and slicing it off makes V8 copy the characters.
 */
export function detachedCopy(text: string): string {
  return ` ${text}`.slice(1);
}

/** Returns a string cut to `length`, with its control characters escaped. Returns `''` for any other value. */
export function printableText(value: unknown, length: number = 100): string {
  if (typeof value !== 'string') return '';
  return escapeText(value.length > length ? `${detachedCopy(value.slice(0, length))}…` : value);
}
