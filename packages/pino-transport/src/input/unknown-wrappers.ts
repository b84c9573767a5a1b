// Services such as Loki and Fly store each log record as a string inside other JSON: `{"line":"{\"level\":50,…}"}`. The
// outer JSON is called a wrapper here. This file finds the records in wrappers whose format envelopes.ts does not know.
import { hasLevel, readEntry, toEntry } from '../record/entry.js';
import { isJsonObject, type LogRecord, parseRecord } from '../record/record.js';
import { recordTime } from '../record/time.js';
import type { Settings } from '../settings.js';
import { holdsRecord, type LinePiece } from './envelopes.js';
import type { LineHandlers } from './lines.js';

type Skip = NonNullable<LineHandlers['skip']>;

/** How a JSON object opens when it is stored in a JSON string. */
export const ESCAPED_OBJECT: string = '{\\"';

const PINO_RECORD_START = /\{"level":\d+,"time":/y;
// How deep a wrapper is searched. This is twice the depth of Loki's lines, which are at `data.result[0].values[0][1]`.
const MAX_DEPTH = 12;
// How many paths to records are remembered. A wrapper whose keys are ids would otherwise add a path on every line.
const MAX_PATHS = 64;
// Matches the time that starts each of Loki's pairs, `["1766318400000000000", "the line"]`, which is not itself a line.
const TIMESTAMP = /^\d{10,19}$/;

/**
 * Takes the log lines out of the wrappers of one input. It remembers the paths at which it has found records, and takes
 * every string at such a path as a line. That is how it finds the log's plain-text lines, which are not records.
 */
export class UnknownWrappers {
  readonly #settings: Settings;
  /** Paths such as `.data.result.values`. The items of an array share the array's path. */
  readonly #recordPaths = new Set<string>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Whether a path is remembered, so that later JSON can be a wrapper even if it holds only plain text. */
  get hasLearntPath(): boolean {
    return this.#recordPaths.size > 0;
  }

  /** Returns the lines inside a wrapper, or undefined if the object is not a wrapper. */
  open(wrapper: LogRecord): LinePiece[] | undefined {
    // An object with a key such as `err` is an error record itself.
    if (this.#settings.errorKeys.some((key) => key in wrapper)) return undefined;
    const lines = hasLevel(wrapper, this.#settings)
      ? this.#linesInObjectWithLevel(wrapper)
      : this.#linesAtAnyDepth(wrapper);
    return lines.length > 0 ? lines.map((line) => ({ text: line.replace(/\r?\n$/, '') })) : undefined;
  }

  /**
   * Returns the records inside an object that has a level. Such an object is usually a record itself, and always is if
   * it has pino's `msg`. If it has `message`, only that value can be a record. With neither key, all its values are
   * tried, unless its level is error or above: an error that quotes a record in a field must stay an error.
   */
  #linesInObjectWithLevel(wrapper: LogRecord): string[] {
    const { levels } = this.#settings;
    if ('msg' in wrapper) return [];
    const isError = levels.severityOf(toEntry(wrapper, undefined, '', this.#settings).level) === 'error';
    if (isError && !('message' in wrapper)) return [];
    const values = 'message' in wrapper ? [wrapper.message] : Object.values(wrapper);
    return [...new Set(values)].filter((value) => this.#isRecordString(value));
  }

  /**
   * Whether the value is a string that starts with a record's JSON. The record must have a time or a message as well as
   * a level, because other data can have a `level` too.
   */
  #isRecordString(value: unknown): value is string {
    if (typeof value !== 'string' || value[0] !== '{') return false;
    const { messageKey, timestampKey } = this.#settings;
    const entry = readEntry(value.split('\n', 1)[0] ?? '', this.#settings);
    if (entry?.level === undefined) return false;
    const record = entry.normalizedRecord;
    return messageKey in record || 'message' in record || recordTime(record, timestampKey) !== undefined;
  }

  #linesAtAnyDepth(wrapper: LogRecord): string[] {
    const pathCountBefore = this.#recordPaths.size;
    const lines = this.#linesIn(wrapper, '', 0);
    // After a new path is learnt, a second pass collects the plain lines that came before the first record there.
    return this.#recordPaths.size > pathCountBefore ? this.#linesIn(wrapper, '', 0) : lines;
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

  /** Returns the lines in the object's values. A line under two keys, as Logstash stores it, is returned once. */
  #linesInMembers(object: LogRecord, path: string, depth: number): string[] {
    let lines: string[] = [];
    for (const key in object) {
      // A top-level `msg` is not searched, because it is the message of a pino record that has no level.
      const memberLines =
        depth === 0 && key === 'msg' ? [] : this.#linesIn(object[key], `${path}.${key}`, depth + 1);
      if (memberLines.length === 0) continue;
      const earlier = new Set(lines);
      lines = lines.concat(memberLines.filter((line) => !earlier.has(line)));
    }
    return lines;
  }

  /** Whether the string is a line of the log. If it holds a record, its path is remembered. */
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

/** Whether the line at `start` begins like a pino record, `{"level":30,"time":`. No wrapper begins that way. */
export function opensAsPinoRecord(text: string, start: number): boolean {
  PINO_RECORD_START.lastIndex = start;
  return PINO_RECORD_START.test(text);
}

/**
 * Returns a version of `skip` that never drops a possible wrapper, since a wrapper at level info may hold an error.
 * `skip` drops an unwanted line unparsed by returning the next line's index, and keeps a line by returning undefined.
 */
export function skipUnlessWrapper(skip: Skip): Skip {
  return (chunk, start) => {
    if (opensAsPinoRecord(chunk, start)) return skip(chunk, start);
    const line = chunk.slice(start, chunk.indexOf('\n', start));
    return line.includes(ESCAPED_OBJECT) ? undefined : skip(chunk, start);
  };
}
