const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const NEWLINE = 0x0a;

const [OTHER, SPACE, OPEN, CLOSE, PLAIN] = [0, 1, 2, 3, 4];
// What each byte is, outside a string.
const ROLES = new Uint8Array(256);
assignRole(SPACE, ' \t\r\n');
assignRole(OPEN, '{[');
assignRole(CLOSE, '}]');
assignRole(PLAIN, '",:0123456789+-.Etruefalsn');

function assignRole(role: number, characters: string): void {
  for (const byte of Buffer.from(characters)) ROLES[byte] = role;
}

export type Progress = 'open' | 'whole' | 'broken';

/** Finds the end of one JSON object or array that arrives in pieces, and keeps it without its spaces. */
export class JsonValue {
  /** How many bytes of the value have been read, including whitespace. */
  length = 0;
  #compact = Buffer.allocUnsafe(1024);
  #compactLength = 0;
  #depth = 0;
  #inString = false;
  #isEscaped = false;

  /** The value so far, less the whitespace between its tokens. Strings and numbers keep every byte. */
  get text(): Buffer {
    return this.#compact.subarray(0, this.#compactLength);
  }

  /** Reads more bytes, up to the value's end. Returns `open` if the value needs more, and `broken` if it is not JSON. */
  read(bytes: Buffer): Progress {
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index] as number;
      this.length++;
      const role = this.#inString ? PLAIN : ROLES[byte];
      if (role === SPACE) continue;
      if (role === OTHER || byte === NEWLINE) return 'broken';
      this.#keep(byte);
      if (this.#isEnd(byte, role)) return 'whole';
    }
    return 'open';
  }

  /** Follows strings and brackets, and tells whether this byte closes the value. */
  #isEnd(byte: number, role: number | undefined): boolean {
    if (this.#isEscaped) this.#isEscaped = false;
    else if (byte === BACKSLASH) this.#isEscaped = true;
    else if (byte === QUOTE) this.#inString = !this.#inString;
    else if (role === OPEN) this.#depth++;
    else if (role === CLOSE) return --this.#depth === 0;
    return false;
  }

  #keep(byte: number): void {
    if (this.#compactLength === this.#compact.length)
      this.#compact = Buffer.concat([this.#compact], this.#compactLength * 2);
    this.#compact[this.#compactLength++] = byte;
  }
}
