import { URL_PASSWORD } from '../secrets/shapes.js';

// Matches control characters, and the invisible characters that reorder or break a line.
const UNSAFE_CHARACTER = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Makes text safe to print: escapes control characters, except `unescapedCharacters`, and masks passwords in URLs. */
export function escapeText(text: string, unescapedCharacters: string = ''): string {
  const masked = text.includes('://') && text.includes('@') ? text.replace(URL_PASSWORD, '$1***') : text;
  // A fast path: most text has only printable ASCII and the `…` that marks shortened text.
  if (!/[^ -~…]/.test(masked)) return masked;
  return masked.replace(UNSAFE_CHARACTER, (character) =>
    unescapedCharacters.includes(character) ? character : escapeCharacter(character),
  );
}

function escapeCharacter(character: string): string {
  const hex = character.charCodeAt(0).toString(16);
  return ESCAPES[character] ?? (hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`);
}
