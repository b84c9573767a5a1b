const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const NEWLINE = 0x0a;

const [INVALID, SPACE, OPEN, CLOSE, PLAIN] = [0, 1, 2, 3, 4];
// The role of each byte outside a string. PLAIN is the other punctuation, and the characters of numbers, `true`,
// `false` and `null`. Every byte that is given no role is INVALID.
const ROLES = new Uint8Array(256);
assignRole(SPACE, ' \t\r\n');
assignRole(OPEN, '{[');
assignRole(CLOSE, '}]');
assignRole(PLAIN, '",:0123456789+-.Etruefalsn');

function assignRole(role: number, characters: string): void {
  for (const byte of Buffer.from(characters)) ROLES[byte] = role;
}

type ScanResult = 'unfinished' | 'complete' | 'broken';

/** Finds the end of one JSON object or array that arrives in pieces, and collects its text without whitespace. */
export class JsonScanner {
  /** How many bytes of the value have been read, including whitespace. */
  bytesRead = 0;
  #compact = Buffer.allocUnsafe(1024);
  #compactLength = 0;
  #depth = 0;
  #inString = false;
  #isEscaped = false;

  /** The value so far, without the whitespace between its tokens. Strings and numbers keep every byte. */
  get compactJson(): Buffer {
    return this.#compact.subarray(0, this.#compactLength);
  }

  /**
   * Reads more bytes, up to the value's end. Returns `complete` when the brackets balance, `broken` at a byte that JSON
   * does not allow, and otherwise `unfinished`. The grammar is not checked, so a complete value may still be invalid.
   */
  read(bytes: Buffer): ScanResult {
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index] as number;
      this.bytesRead++;
      const role = this.#inString ? PLAIN : ROLES[byte];
      if (role === SPACE) continue;
      // A newline gets this far only inside a string, where JSON forbids it.
      if (role === INVALID || byte === NEWLINE) return 'broken';
      this.#keep(byte);
      if (this.#advance(byte, role)) return 'complete';
    }
    return 'unfinished';
  }

  /** Updates the state of strings and brackets for one byte. Returns true if that byte closes the whole value. */
  #advance(byte: number, role: number | undefined): boolean {
    if (this.#isEscaped) this.#isEscaped = false;
    else if (byte === BACKSLASH) this.#isEscaped = true;
    else if (byte === QUOTE) this.#inString = !this.#inString;
    else if (role === OPEN) this.#depth++;
    else if (role === CLOSE) return --this.#depth === 0;
    return false;
  }

  /** Adds the byte to `compactJson`, and doubles the buffer when it is full. */
  #keep(byte: number): void {
    if (this.#compactLength === this.#compact.length)
      this.#compact = Buffer.concat([this.#compact], this.#compactLength * 2);
    this.#compact[this.#compactLength++] = byte;
  }
}
