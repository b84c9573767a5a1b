import { tryOrUndefined } from '../host.js';

// Matches the start of an object that has a key, of an array, or of a string.
const JSON_START = /^\s{0,20}(?:\{\s{0,20}"|\[|")/;
// Text with 16 digits in a row is not parsed, because JSON.parse could round such an integer.
const LARGE_INTEGER = /\d{16}/;

/** Parses a JSON array, string or non-empty object. Returns undefined for other text, or for 16 digits in a row. */
export function parseJson(text: string): unknown {
  if (!JSON_START.test(text) || !/[\]}"]/.test(text.trimEnd().slice(-1)) || LARGE_INTEGER.test(text))
    return undefined;
  return tryOrUndefined(() => JSON.parse(text));
}
