/** An input that is not a log, or not a whole one. */
export class InputError extends Error {}

// Each file format's signature: its offset, its bytes as Latin-1 text, and what to tell the user.
const SIGNATURES: [at: number, mark: string, advice: string][] = [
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
const SAMPLE_BYTES = 1024;
// Bell, backspace, tab, the line ends and escape all turn up in a terminal's output.
const TEXT_CONTROLS = new Set([7, 8, 9, 10, 11, 12, 13, 27]);

/** Throws an InputError if these first bytes of an input show that it is not text. */
export function refuseBinary(head: Buffer, isUtf16: boolean): void {
  const [, , advice] =
    SIGNATURES.find(([at, mark]) => head.toString('latin1', at, at + mark.length) === mark) ?? [];
  if (advice) throw new InputError(`it is ${advice}`);
  if (!isUtf16 && looksBinary(head.subarray(0, SAMPLE_BYTES)))
    throw new InputError('it is a binary file, not a log');
}

/** Counts control bytes. A run of zeros counts as one, since rotating a log that is open can leave such a run in it. */
function looksBinary(sample: Buffer): boolean {
  const odd = sample.filter(
    (byte, at) => byte < 32 && !TEXT_CONTROLS.has(byte) && (byte > 0 || sample[at - 1] !== 0),
  );
  return odd.length > Math.max(sample.length / 25, 2) && !sample.includes('{"level"');
}
