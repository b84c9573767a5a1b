import { UsageError } from '../cli/flags.js';

/** Returns the standard name for the `--encoding` flag's value. Throws a UsageError for an unknown encoding. */
export function checkEncoding(encoding: unknown): string | undefined {
  if (encoding === undefined) return undefined;
  try {
    // Node's own name for UTF-16 has no hyphen.
    return new TextDecoder(String(encoding).replace(/^utf16/i, 'utf-16')).encoding;
  } catch {
    throw new UsageError(`The 'encoding' option must name an encoding, such as shift_jis, not '${encoding}'`);
  }
}

/** Converts UTF-16, or the encoding that is named, to UTF-8. Anything else goes on as it is. */
export async function* asUtf8(
  chunks: AsyncIterable<Buffer>,
  encoding: string | undefined,
): AsyncGenerator<Buffer> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let start: Buffer | undefined = Buffer.alloc(0);
  for await (let chunk of chunks) {
    if (start) {
      chunk = start = Buffer.concat([start, chunk]);
      // Detection needs two bytes, but an empty line on a live stream must not wait for the second one.
      if (chunk.length < 2 && chunk[0] !== 10) continue;
      start = undefined;
      const name = encoding ?? detectUtf16(chunk);
      decoder = name ? new TextDecoder(name) : undefined;
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
  yield start ?? Buffer.from(decoder?.decode() ?? '');
}

/** Detects UTF-16 by a byte order mark, or by the zero byte in each ASCII character. Returns undefined for other text. */
export function detectUtf16(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (/^(?:fffe|(?:[2-7].00){2}|7b00$)/.test(start)) return 'utf-16le';
  return /^(?:feff|(?:00[2-7].){2}|007b$)/.test(start) ? 'utf-16be' : undefined;
}
