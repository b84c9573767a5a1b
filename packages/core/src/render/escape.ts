import { URL_PASSWORD } from '../secrets/shapes.js';

// Control characters, and the invisible ones that reorder or break a line.
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Returns the text with control characters escaped, except those in `keep`, and with passwords in URLs masked. */
export function escapeText(text: string, keep: string = ''): string {
  const masked = text.includes('://') && text.includes('@') ? text.replace(URL_PASSWORD, '$1***') : text;
  // Most text is printable ASCII, apart from the `…` that stands for an id or a cut.
  if (!/[^ -~…]/.test(masked)) return masked;
  return masked.replace(UNSAFE, (character) =>
    keep.includes(character) ? character : escapeCharacter(character),
  );
}

function escapeCharacter(character: string): string {
  const hex = character.charCodeAt(0).toString(16);
  return NAMED[character] ?? (hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`);
}
