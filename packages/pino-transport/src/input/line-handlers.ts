// Builds callbacks for `LineSplitter` (lines.ts), which cuts a log into lines. Most of them are `skip` functions, which
// save time by dropping an unwanted line without parsing it. A `skip` gets a chunk of text and the index at which a
// line starts. To drop the line, it returns the index of the next line. To have the line parsed, it returns undefined.
// Some settings allow no `skip`, such as a level key with a dot in it. Each `…Skipper` then returns undefined.

import { createNoticeWriter } from '../output/notices.js';
import { timeOf } from '../record/time.js';
import type { Settings } from '../settings.js';
import { type LineHandlers, MAX_LINE_MIB } from './lines.js';
import { nonErrorLinePattern, PID_AND_HOSTNAME, recordStartPattern } from './non-error-line.js';

const DIGIT_ZERO = 48;

/** A sink: the callbacks that receive the lines of one input. */
export type LineSink = Pick<LineHandlers, 'onLine' | 'onOverlongLine' | 'skip'>;

/**
 * Returns a function that extends a sink, so that it warns on stderr about a line that is too long or is not UTF-8.
 * Each warning starts with the program's `name`, and is printed at most once.
 */
export function createLineNotices(name: string): (sink: LineSink) => LineHandlers {
  const noticeOnce = createNoticeWriter();
  const tooLong = `${name}: A line is longer than ${MAX_LINE_MIB} MiB. Such lines pass through unparsed.\n`;
  const notUtf8 = `${name}: A line is not UTF-8, so it was read as Windows-1252. Name another encoding with --encoding.\n`;
  return (sink) => ({
    ...sink,
    onOverlongLine(bytes: Buffer): void {
      noticeOnce('length', () => tooLong);
      sink.onOverlongLine(bytes);
    },
    onWindows1252: () => noticeOnce('encoding', () => notUtf8),
  });
}

/** Returns a `skip` that drops non-error records, or undefined if the settings show them. */
export function nonErrorSkipper(settings: Settings): LineSink['skip'] {
  const pattern =
    settings.nonErrorMode === 'hide' ? nonErrorLinePattern(settings, 'hideNonErrors') : undefined;
  if (!pattern) return undefined;
  return (chunk, start) => {
    pattern.lastIndex = start;
    return pattern.test(chunk) ? pattern.lastIndex : undefined;
  };
}

/**
 * Returns a `skip` for `pino-cant --summary`. It drops the records below level warn that hold no error. So that the
 * caller can still count such a record, `onRecord` receives its time, its `"pid":1,"hostname":"web-1"` if it has a pid,
 * and its text. If `onRecord` returns false, the line is parsed after all.
 */
export function summarySkipper(
  settings: Settings,
  onRecord: (time: number | undefined, pidAndHostname: string | undefined, line: string) => boolean,
): LineSink['skip'] {
  const pattern = nonErrorLinePattern(settings, 'summary');
  if (!pattern) return undefined;
  const timeReader = new TimeReader(settings);
  // Records with the same pid and hostname reuse this string, which makes it a faster Map key: V8 hashes it only once.
  let pidAndHostname = '';
  return (chunk, start) => {
    pattern.lastIndex = start;
    if (!pattern.test(chunk)) return undefined;
    const end = pattern.lastIndex;
    const line = chunk.slice(start, end);
    const time = timeReader.read(chunk, start);
    const afterTime = timeReader.end + 1;
    if (!pidAndHostname || chunk.slice(afterTime, afterTime + pidAndHostname.length) !== pidAndHostname) {
      PID_AND_HOSTNAME.lastIndex = afterTime;
      pidAndHostname = PID_AND_HOSTNAME.exec(chunk)?.[0] ?? '';
      // The pid is somewhere else in the record, so only a parse can tell which process wrote it.
      if (!pidAndHostname && line.includes('"pid":')) return undefined;
    }
    return onRecord(time, pidAndHostname || undefined, line) ? end : undefined;
  };
}

/**
 * Returns a `skip` that drops the pino records that contain none of `terms`, and gives `onRecord` the time of each. A
 * pattern in `terms` must have the `g` flag.
 */
export function nonMatchingSkipper(
  settings: Settings,
  terms: readonly (string | RegExp)[],
  onRecord: (time: number | undefined) => void,
): LineSink['skip'] {
  const pattern = recordStartPattern(settings);
  if (!pattern) return undefined;
  const timeReader = new TimeReader(settings);
  // Caches the last search between calls: `matches` has the index of each term's next match in the chunk, and
  // `nearest` is the smallest of them. The chunk is searched again only once `start` has passed `nearest`.
  let lastSearch = { chunk: '', from: 0, matches: [0], nearest: 0 };
  return (chunk, start) => {
    const isSameChunk = chunk === lastSearch.chunk && start >= lastSearch.from;
    if (!isSameChunk || start > lastSearch.nearest) {
      const cached = isSameChunk ? lastSearch.matches : [];
      const matches = terms.map((term, index) =>
        (cached[index] ?? -1) >= start ? (cached[index] as number) : nextMatch(chunk, term, start),
      );
      lastSearch = { chunk, from: start, matches, nearest: Math.min(...matches) };
    }
    const newline = chunk.indexOf('\n', start);
    const endsWithBrace =
      chunk[newline - 1] === '}' || (chunk[newline - 1] === '\r' && chunk[newline - 2] === '}');
    pattern.lastIndex = start;
    if (lastSearch.nearest < newline || !endsWithBrace || !pattern.test(chunk)) return undefined;
    onRecord(timeReader.read(chunk, start));
    return newline + 1;
  };
}

/** Returns the index of the first match from `start` on, or the text's length if there is none. */
function nextMatch(text: string, term: string | RegExp, start: number): number {
  if (typeof term !== 'string') {
    term.lastIndex = start;
    return term.exec(text)?.index ?? text.length;
  }
  const index = text.indexOf(term, start);
  return index < 0 ? text.length : index;
}

/** Reads the time from a record's text. The time must be the second key, as in `{"level":30,"time":1766318400000`. */
class TimeReader {
  /** The index just after the time that was last read. */
  end = 0;
  readonly #keyLength: number;

  constructor({ timestampKey }: Settings) {
    this.#keyLength = `,"${timestampKey}":`.length;
  }

  /** Returns the time of the record that starts at `lineStart`, or undefined if the value is not a time. */
  read(chunk: string, lineStart: number): number | undefined {
    const start = chunk.indexOf(',', lineStart) + this.#keyLength;
    if (chunk[start] === '"') {
      this.end = chunk.indexOf('"', start + 1) + 1;
      return timeOf(chunk.slice(start + 1, this.end - 1));
    }
    // The number is built digit by digit, because slicing the text and converting it is slower.
    let number = 0;
    let at = start;
    for (; isDigit(chunk.charCodeAt(at)); at++) number = number * 10 + (chunk.charCodeAt(at) - DIGIT_ZERO);
    this.end = at;
    return timeOf(number);
  }
}

function isDigit(code: number): boolean {
  return code >= DIGIT_ZERO && code <= DIGIT_ZERO + 9;
}
