// Finds records that are stored as strings inside other JSON, called a wrapper here, as Loki and Fly store them. It is
// the fallback for the formats that envelopes.ts does not know.
import { hasLevel, readEntry, toEntry } from '../record/entry.js';
import { isJsonObject, type LogRecord, parseRecord } from '../record/record.js';
import { recordTime } from '../record/time.js';
import type { Settings } from '../settings.js';
import { holdsRecord, type LinePiece } from './envelopes.js';
import type { LineHandlers } from './lines.js';

type Skip = NonNullable<LineHandlers['skip']>;

/** How a JSON object opens when it is stored in a JSON string. */
export const ESCAPED_OBJECT: string = '{\\"';

const PINO_OPENING = /\{"level":\d+,"time":/y;
// Loki's lines are six levels down: data.result[0].values[0][1].
const MAX_DEPTH = 12;
// Limits memory, since a wrapper whose keys are ids has a new path on every line.
const MAX_PATHS = 64;
// An array's first item is skipped if it is a time, as in Loki's pairs: ["1766318400000000000", "…"].
const TIMESTAMP = /^\d{10,19}$/;

/**
 * Takes the lines out of the wrappers of one input. It remembers the paths at which it has found records, because the
 * program's plain text lines are at the same paths, and cannot be recognised otherwise.
 */
export class UnknownWrappers {
  readonly #settings: Settings;
  /** Paths such as `.data.result.values`. The items of an array share the array's path. */
  readonly #recordPaths = new Set<string>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get hasFoundRecord(): boolean {
    return this.#recordPaths.size > 0;
  }

  /** Returns the lines inside a wrapper, or undefined if the object is not a wrapper. */
  open(wrapper: LogRecord): LinePiece[] | undefined {
    if (this.#settings.errorKeys.some((key) => key in wrapper)) return undefined;
    const lines = hasLevel(wrapper, this.#settings)
      ? this.#linesInObjectWithLevel(wrapper)
      : this.#linesAtAnyDepth(wrapper);
    return lines.length > 0 ? lines.map((line) => ({ text: line.replace(/\r?\n$/, '') })) : undefined;
  }

  /**
   * Returns the wrapped records of an object that has a level. Such an object is usually a record itself, so it counts
   * as a wrapper only if its `message` is a whole record, or if it has no message and is below level error.
   */
  #linesInObjectWithLevel(wrapper: LogRecord): string[] {
    const { levels } = this.#settings;
    if ('msg' in wrapper) return [];
    const isError = levels.severityOf(toEntry(wrapper, undefined, '', this.#settings).level) === 'error';
    if (isError && !('message' in wrapper)) return [];
    const values = 'message' in wrapper ? [wrapper.message] : Object.values(wrapper);
    return [...new Set(values)].filter((value) => this.#isWholeRecord(value));
  }

  /**
   * Whether the value is a record as a string. Other data can have a `level` too, so it must also have a time or a
   * message.
   */
  #isWholeRecord(value: unknown): value is string {
    if (typeof value !== 'string' || value[0] !== '{') return false;
    const { messageKey, timestampKey } = this.#settings;
    const entry = readEntry(value.split('\n', 1)[0] ?? '', this.#settings);
    if (entry?.level === undefined) return false;
    const record = entry.normalizedRecord;
    return messageKey in record || 'message' in record || recordTime(record, timestampKey) !== undefined;
  }

  #linesAtAnyDepth(wrapper: LogRecord): string[] {
    const knownPaths = this.#recordPaths.size;
    const lines = this.#linesIn(wrapper, '', 0);
    // After a new path is learnt, a second pass collects the plain lines that came before the first record there.
    return this.#recordPaths.size > knownPaths ? this.#linesIn(wrapper, '', 0) : lines;
  }

  #linesIn(value: unknown, path: string, depth: number): string[] {
    if (typeof value === 'string') return this.#isLine(value, path, depth) ? [value] : [];
    if (depth >= MAX_DEPTH) return [];
    if (Array.isArray(value)) {
      const items = typeof value[0] === 'string' && TIMESTAMP.test(value[0]) ? value.slice(1) : value;
      return items.flatMap((item) => this.#linesIn(item, path, depth + 1));
    }
    return isJsonObject(value) ? this.#linesInMembers(value, path, depth) : [];
  }

  /**
   * Returns the lines in the object's members. A line repeated in a later member is dropped: Logstash stores it twice.
   */
  #linesInMembers(object: LogRecord, path: string, depth: number): string[] {
    let lines: string[] = [];
    for (const key in object) {
      // `msg` at the top level is the message of a record that has no level.
      const memberLines =
        depth === 0 && key === 'msg' ? [] : this.#linesIn(object[key], `${path}.${key}`, depth + 1);
      if (memberLines.length === 0) continue;
      const earlier = new Set(lines);
      lines = lines.concat(memberLines.filter((line) => !earlier.has(line)));
    }
    return lines;
  }

  #isLine(text: string, path: string, depth: number): boolean {
    if (this.#recordPaths.has(path)) return true;
    if (!holdsRecord(text, this.#settings) && !this.#isInnerWrapper(text, depth)) return false;
    if (this.#recordPaths.size < MAX_PATHS) this.#recordPaths.add(path);
    return true;
  }

  /** Whether the string is a second wrapper around a record, as when Loki stores the lines of Docker's log file. */
  #isInnerWrapper(text: string, depth: number): boolean {
    const inner = text[0] === '{' && text.includes(ESCAPED_OBJECT) ? parseRecord(text) : undefined;
    return inner !== undefined && new UnknownWrappers(this.#settings).#linesIn(inner, '', depth).length > 0;
  }
}

/** Whether the line at `start` opens as pino writes a record, `{"level":30,"time":`, which no wrapper does. */
export function opensAsPinoRecord(text: string, start: number): boolean {
  PINO_OPENING.lastIndex = start;
  return PINO_OPENING.test(text);
}

/** Wraps `skip` so that it never drops a possible wrapper, which may be at level info and yet hold an error. */
export function skipUnlessWrapper(skip: Skip): Skip {
  return (bytes, start) => {
    if (opensAsPinoRecord(bytes, start)) return skip(bytes, start);
    const line = bytes.slice(start, bytes.indexOf('\n', start));
    return line.includes(ESCAPED_OBJECT) ? undefined : skip(bytes, start);
  };
}
