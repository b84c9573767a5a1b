import { tryOrUndefined } from '../../host.js';
import { isObject, safeGet } from '../../property.js';

interface EmbeddedJson {
  before: string;
  value: unknown;
  after: string;
}

// Matches the start of an object or an array of objects: `{"` or `[{"`, with any spaces between.
const JSON_START = /(?:\[\s{0,20})?\{\s{0,20}"/;

// The keys under which services put an error message, most likely first
const MESSAGE_KEYS = [
  'message',
  'Message',
  'error_description',
  'errorMessage',
  'msg',
  'detail',
  'error',
  'errors',
  'reason',
  'description',
  'title',
  'response',
];
const MAX_DEPTH = 4;

/** Parses the JSON that starts at the first `{"` or `[{"`. Returns it with the text around it, or else undefined. */
export function findJson(text: string): EmbeddedJson | undefined {
  const start = text.search(JSON_START);
  if (start < 0) return undefined;
  const end = endOfJson(text, start);
  const value: unknown = tryOrUndefined(() => JSON.parse(text.slice(start, end)));
  return value ? { before: text.slice(0, start), value, after: text.slice(end) } : undefined;
}

/** Returns the message in a response body such as `{ error: { message } }`, or undefined. `depth` is internal. */
export function messageIn(body: unknown, depth: number = 0): string | undefined {
  if (typeof body === 'string') return body.trim() || undefined;
  if (!isObject(body) || depth > MAX_DEPTH) return undefined;
  if (Array.isArray(body)) return messageIn(body[0], depth + 1);
  for (const key of MESSAGE_KEYS) {
    const message = messageIn(safeGet(body, key), depth + 1);
    if (message) return message;
  }
  return undefined;
}

/** Returns the index after the bracket that closes the one at `start`, or the text's length if none does. */
function endOfJson(text: string, start: number): number {
  let depth = 0;
  let inString = false;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (character === '"') inString = !inString;
    else if (inString) continue;
    else if (character === '{' || character === '[') depth++;
    else if ((character === '}' || character === ']') && --depth === 0) return index + 1;
  }
  return text.length;
}
