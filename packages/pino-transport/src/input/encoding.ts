import { UsageError } from '../cli/flags.js';

/** Returns the standard name for `--encoding`'s value, or undefined for none. An unknown name throws a UsageError. */
export function parseEncoding(encoding: unknown): string | undefined {
  if (encoding === undefined) return undefined;
  try {
    // Accept Buffer's spelling `utf16le` too. TextDecoder needs the hyphen.
    return new TextDecoder(String(encoding).replace(/^utf16/i, 'utf-16')).encoding;
  } catch {
    throw new UsageError(`The 'encoding' option must name an encoding, such as shift_jis, not '${encoding}'`);
  }
}

/** Yields the chunks converted from `encoding` to UTF-8. A character that spans two input chunks is decoded whole. */
export async function* toUtf8(chunks: AsyncIterable<Buffer>, encoding: string): AsyncIterable<Buffer> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}

/**
 * Returns `utf-16le` or `utf-16be` if the bytes start as UTF-16 does, and otherwise undefined. The signs are a byte
 * order mark, or the zero byte in each ASCII character.
 */
export function detectUtf16(bytes: Buffer): string | undefined {
  // Each pattern matches, in hex, a byte order mark, two ASCII characters, or a `{` (7b) that is the whole of `bytes`.
  const start = bytes.toString('hex', 0, 4);
  if (/^(?:fffe|(?:[2-7].00){2}|7b00$)/.test(start)) return 'utf-16le';
  return /^(?:feff|(?:00[2-7].){2}|007b$)/.test(start) ? 'utf-16be' : undefined;
}
