/**
 * Thrown for an input that is not a log, or that is damaged or cut short. The message is printed after
 * `Unable to read 'app.log': `.
 */
export class InputError extends Error {}

// Each file format's signature: its offset, its bytes as Latin-1 text, and what to tell the user.
const SIGNATURES: [at: number, signature: string, advice: string][] = [
  [0, 'PK\x03\x04', 'a zip archive. Pipe it through unzip -p'],
  [4, '1AY&SY', 'compressed with bzip2. Pipe it through bzcat'],
  [0, '\xfd7zXZ', 'compressed with xz. Pipe it through xzcat'],
  [0, '\x28\xb5\x2f\xfd', 'compressed with zstd. Pipe it through zstdcat'],
  [0, '\x04\x22\x4d\x18', 'compressed with lz4. Pipe it through lz4cat'],
  [0, '7z\xbc\xaf', 'a 7z archive. Unpack it first'],
  [0, 'Rar!\x1a', 'a RAR archive. Unpack it first'],
  [257, 'ustar\0', 'a tar archive. Unpack it first'],
  [257, 'ustar  \0', 'a tar archive. Unpack it first'],
  [0, 'LPKSHHRH', 'a systemd journal. Pipe it through journalctl -a -o json --file'],
  [0, 'SQLite format 3\0', 'an SQLite database, not a log'],
  [0, '%PDF-', 'a PDF document, not a log'],
  [0, '\x89PNG', 'a PNG image, not a log'],
  [0, '\x7fELF', 'a program, not a log'],
];
/** How many of a file's first bytes are needed to find any of the signatures above. */
export const HEAD_BYTES: number = Math.max(...SIGNATURES.map(([at, signature]) => at + signature.length));
const SAMPLE_BYTES = 1024;
// These control bytes are no sign of a binary file: bell, backspace, tab, the line ends and escape.
const TEXT_CONTROLS = new Set([7, 8, 9, 10, 11, 12, 13, 27]);

/**
 * Throws an InputError if `head`, the first bytes of an input, shows that the input is not text. With `isUtf16`, only
 * the signatures are checked, because UTF-16 text is full of zero bytes and would look binary.
 */
export function throwIfBinary(head: Buffer, isUtf16: boolean): void {
  for (const [at, signature, advice] of SIGNATURES)
    if (head.toString('latin1', at, at + signature.length) === signature)
      throw new InputError(`it is ${advice}`);
  if (!isUtf16 && looksBinary(head.subarray(0, SAMPLE_BYTES)))
    throw new InputError('it is a binary file, not a log');
}

/**
 * Whether there are at least three control bytes, and they are over 4% of the sample. A run of zeros counts as one
 * control byte, since log rotation can leave such a run in a real log.
 */
function looksBinary(sample: Buffer): boolean {
  const controlBytes = sample.filter(
    (byte, at) => byte < 32 && !TEXT_CONTROLS.has(byte) && (byte > 0 || sample[at - 1] !== 0),
  );
  // A sample that holds the start of a record is a log, however damaged.
  return controlBytes.length > Math.max(sample.length / 25, 2) && !sample.includes('{"level"');
}
