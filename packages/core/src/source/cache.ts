import { type CheckedFile, checkFile, readChecked } from './files.js';

const MAX_FILES = 2000;
const MAX_CHARACTERS = 128 * 1024 * 1024;
// A file is checked at most this often, so that a log with many errors does not cause a `stat` for each.
const RECHECK_AFTER_MS = 100;

/** A file that `checkFile` (files.ts) has found and allowed to be read. */
export interface CachedFile extends CheckedFile {
  /** Undefined until the text is first needed, and null if the file could not be read. */
  text?: string | null;
}

interface CacheEntry {
  /** Undefined if the file is missing or may not be read. */
  file: CachedFile | undefined;
  checkedAt: number;
}

/**
 * Caches source files and source maps, including the fact that a file is missing. To check a file is to `stat` it and
 * test that it may be read. When the cache is full, it drops the files that were checked longest ago.
 */
export class FileCache {
  readonly #root: string | undefined;
  readonly #entries = new Map<string, CacheEntry>();
  #characters = 0;

  /** Files outside the folder `root` are refused. If `root` is undefined, files in any folder may be read. */
  constructor(root: string | undefined) {
    this.#root = root;
  }

  /**
   * Returns the file, or undefined if it is missing, is refused or does not match `allowedName`. `time` is when the
   * code ran, in epoch milliseconds. A file that has changed since then is refused: it is not the code that ran.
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

  #check(path: string, allowedName: RegExp, previous: CachedFile | undefined): CacheEntry {
    const found = checkFile(path, allowedName, this.#root);
    const isSame = previous && found?.path === previous.path && found.changedAt === previous.changedAt;
    const entry = { file: isSame ? previous : found, checkedAt: Date.now() };
    // The old entry is removed so that the new one goes to the end of the Map, which keeps the oldest first.
    this.#forget(path);
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size < MAX_FILES && this.#characters < MAX_CHARACTERS) break;
      this.#forget(oldest);
    }
    this.#entries.set(path, entry);
    if (isSame) this.#characters += previous.text?.length ?? 0;
    return entry;
  }

  #forget(path: string): void {
    this.#characters -= this.#entries.get(path)?.file?.text?.length ?? 0;
    this.#entries.delete(path);
  }
}

/** Whether to check a file again: the code ran (`time`) after the last check, and that check is no longer recent. */
function isStale(checkedAt: number, time: number): boolean {
  return time > checkedAt && Date.now() - checkedAt > RECHECK_AFTER_MS;
}
