import { type CheckedFile, checkFile, readChecked } from './files.js';

const MAX_FILES = 2000;
const MAX_CHARACTERS = 128 * 1024 * 1024;
// A file check is trusted for this long, since no program is rebuilt and restarted faster.
const TRUSTED_MS = 100;

/** A checked file. `text` is undefined until it is first needed, and null if the file could not be read. */
export interface CachedFile extends CheckedFile {
  text?: string | null;
}

interface CacheEntry {
  file: CachedFile | undefined;
  checkedAt: number;
}

/** Caches source files and source maps, including those not found. When full, it drops the least recently checked. */
export class FileCache {
  readonly #root: string | undefined;
  readonly #entries = new Map<string, CacheEntry>();
  #characters = 0;

  constructor(root: string | undefined) {
    this.#root = root;
  }

  /**
   * Returns the file, or undefined if it is missing, does not match `allowedName`, or has changed since `time` and so would
   * show code that did not run.
   */
  find(path: string, allowedName: RegExp, time: number): CachedFile | undefined {
    if (!allowedName.test(path)) return undefined;
    let entry = this.#entries.get(path);
    if (!entry || isStale(entry.checkedAt, time)) entry = this.#check(path, allowedName, entry?.file);
    return entry.file && entry.file.changedAt <= time ? entry.file : undefined;
  }

  /** Returns the file's text, reading it on first use, or undefined if it cannot be read. */
  textOf(file: CachedFile): string | undefined {
    if (file.text === undefined) {
      file.text = readChecked(file) ?? null;
      this.#characters += file.text?.length ?? 0;
    }
    return file.text ?? undefined;
  }

  #check(path: string, allowedName: RegExp, known: CachedFile | undefined): CacheEntry {
    const found = checkFile(path, allowedName, this.#root);
    const isSame = known && found?.path === known.path && found.changedAt === known.changedAt;
    const entry = { file: isSame ? known : found, checkedAt: Date.now() };
    // Deleting the entry and setting it again moves it to the end of the Map, which keeps the oldest first.
    this.#forget(path);
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size < MAX_FILES && this.#characters < MAX_CHARACTERS) break;
      this.#forget(oldest);
    }
    this.#entries.set(path, entry);
    if (isSame) this.#characters += known.text?.length ?? 0;
    return entry;
  }

  #forget(path: string): void {
    this.#characters -= this.#entries.get(path)?.file?.text?.length ?? 0;
    this.#entries.delete(path);
  }
}

/** Whether a file that was checked at `checkedAt` must be checked again before it is used for a record from `time`. */
function isStale(checkedAt: number, time: number): boolean {
  return time > checkedAt && Date.now() - checkedAt > TRUSTED_MS;
}
