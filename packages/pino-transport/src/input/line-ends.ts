const CR = 13;
const LF = 10;
const CLOSING_BRACE = 125;

/**
 * Supports logs whose lines end in CR alone. Once a lone CR has followed a record's closing brace, every lone CR becomes
 * LF. Until then a CR may belong to a progress bar, and passes through unchanged.
 */
export async function* withLineFeeds(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let endsInCr = false;
  // A chunk's last CR waits for the next byte, which may be LF. `before` is the byte that came before it.
  let held: Buffer | undefined;
  let before: number | undefined;
  for await (const chunk of chunks) {
    const bytes: Buffer = held ? Buffer.concat([held, chunk]) : chunk;
    held = bytes.at(-1) === CR ? Buffer.of(CR) : undefined;
    const ready = held ? bytes.subarray(0, -1) : bytes;
    endsInCr ||= hasCrAfterRecord(ready, before);
    before = ready.at(-1) ?? before;
    yield endsInCr ? loneCrToLf(ready) : ready;
  }
  if (held) yield endsInCr ? loneCrToLf(held) : held;
}

function hasCrAfterRecord(bytes: Buffer, before: number | undefined): boolean {
  for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) {
    if ((bytes[at - 1] ?? before) === CLOSING_BRACE && bytes[at + 1] !== LF) return true;
  }
  return false;
}

function loneCrToLf(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString('latin1').replace(/\r(?!\n)/g, '\n'), 'latin1');
}
