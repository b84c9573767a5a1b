// How {"a":1}, ["a"] and "a" open
const JSON_START = /^\s{0,20}(?:\{\s{0,20}"|\[|")/;
// JSON.parse would round it.
const LARGE_INTEGER = /\d{16}/;

/** What a string holds, if all of it is JSON that can be read with no loss. */
export function parseJson(text: string): unknown {
  if (!JSON_START.test(text) || !/[\]}"]/.test(text.trimEnd().slice(-1)) || LARGE_INTEGER.test(text))
    return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
