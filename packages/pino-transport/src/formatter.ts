import { cantField, escapeText, processIdentity } from '@cant/core/internal';
import { createHeaderFormatter } from './error-line/header.js';
import { RepeatCounter } from './error-line/repeats.js';
import { createErrorFormatter } from './error-line/text.js';
import type { Print } from './output/destination.js';
import { createPrettyPrinter, type PrettyPrinter } from './pretty/pretty.js';
import { withEndingUnpacked } from './record/ending.js';
import { type LogEntry, readEntry, toEntry } from './record/entry.js';
import { type ErrorRecord, readErrorRecord } from './record/error-record.js';
import { withExactIntegers } from './record/large-integers.js';
import type { LogRecord } from './record/record.js';
import type { Settings } from './settings.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code opens with ESC
const COLOR_CODE = /(\x1b\[[\d;]{0,20}m)/;

/**
 * Turns log lines into output. An error record becomes a sentence, `Unable to ACTION: REASON at FILE line N`. Any other
 * record is usually formatted by pino-pretty.
 */
export interface Formatter {
  /**
   * Formats one line or record, and calls `print` with the result. Never throws. The input is not printed if the
   * `minimumLevel` or `others` option excludes it, if the `fold` option counts it as a repeat of the previous error, or
   * if it is a crash of this process that @cant/exit-handler prints instead.
   */
  format(input: string | LogRecord, print: Print): void;
  /** Prints the pending count of repeated errors, for the `fold` option. */
  flush(): void;
}

/**
 * Returns a formatter for these settings. If `afterTimerPrints` is given, a timer prints the `fold` option's count of
 * repeated errors, and then calls that function so that a live stream can send its buffered output.
 */
export function createFormatter(settings: Settings, afterTimerPrints?: () => void): Formatter {
  const { options, environment, nonErrorMode } = settings;
  const isJson = options.format === 'json';
  const renderTextOrField = isJson ? cantFieldJson : createErrorFormatter(settings);
  // @cant/exit-handler prints a crash on stderr, and also logs it with its process's id. If errors go to stderr here
  // too, the crash would show twice. So the text of a record with this id is sent to the exit handler, and not printed.
  const thisProcessId = environment.errorsGoToStderr && !isJson ? processIdentity() : undefined;
  const repeats = options.fold && !isJson ? new RepeatCounter(settings.newline, afterTimerPrints) : undefined;
  let pretty: PrettyPrinter | undefined;

  /**
   * Returns the text to print for an error. Returns undefined if the error was instead counted as a repeat, or sent to
   * the exit handler. This may also print the pending count of an earlier error's repeats.
   */
  function processError(error: ErrorRecord, entry: LogEntry, print: Print): string | undefined {
    const isFromExitHandler = thisProcessId !== undefined && error.reportedBy === thisProcessId;
    if (!isFromExitHandler)
      return repeats?.countIfRepeat(error, prefixOf(entry, false), print)
        ? undefined
        : renderErrorRecord(error, entry);
    repeats?.endRun();
    const header = settings.hasHeader ? createHeaderFormatter(settings)(error) : '';
    postToExitHandler({ json: jsonOf(entry).trim(), header, text: renderErrorRecord(error, entry) });
    return undefined;
  }

  /** Returns the whole text to print for an error record, with any large integer's digits as they were logged. */
  function renderErrorRecord(error: ErrorRecord, entry: LogEntry): string {
    const text = withExactIntegers(renderTextOrField(error), entry.json, (markedRecord) => {
      // `markedRecord` has strings in place of large integers. A time in nanoseconds must stay a number, so restore it.
      const record = { ...markedRecord, [settings.timestampKey]: entry.record[settings.timestampKey] };
      const markedEntry = toEntry(record, entry.json, entry.prefix, settings);
      return renderTextOrField(readErrorRecord(markedEntry, settings) ?? error);
    });
    if (!isJson) return text;
    // A record that already has a `cant` key keeps it: the log was formatted before, or the key is the user's.
    return `${'cant' in entry.record ? jsonOf(entry) : appendMember(jsonOf(entry), text)}\n`;
  }

  /** Returns the output for a record that is not an error, or undefined if the `others` option is `'hide'`. */
  function otherTextOf(entry: LogEntry): string | undefined {
    if (nonErrorMode !== 'pretty') return nonErrorMode === 'json' ? `${jsonOf(entry)}\n` : undefined;
    pretty ??= createPrettyPrinter(settings);
    // `normalizedRecord` renames other loggers' keys to pino's, and `withEndingUnpacked` replaces the `cantEnding` key.
    // The user's `messageFormat` and `customPrettifiers` may read the original keys, so with those, skip both steps.
    const record =
      options.messageFormat || options.customPrettifiers
        ? entry.correctedRecord
        : withEndingUnpacked(entry.normalizedRecord);
    return pretty.format(record === entry.record ? entry : { ...entry, record, json: undefined });
  }

  /** Returns an unformatted line with the output's line ending. */
  function asPlainLine(line: string): string {
    if (isJson) return `${line}\n`;
    return (line.endsWith('\r') ? line.slice(0, -1) : line) + settings.newline;
  }

  function printEntry(entry: LogEntry, print: Print): void {
    if (entry.level !== undefined && entry.level < settings.minimumLevel) return;
    let error: ErrorRecord | undefined;
    let text: string | undefined;
    try {
      error = readErrorRecord(entry, settings);
      text = error ? processError(error, entry, print) : otherTextOf(entry);
    } catch {
      // Print the raw line if a user's function throws, or pino-pretty does, as for a level that is an object.
      text = asPlainLine(jsonOf(entry));
    }
    if (text === undefined) return;
    if (error) print(prefixOf(entry, isJson) + text, true);
    else printOther(prefixOf(entry, nonErrorMode === 'json') + text, print);
  }

  function printOther(text: string, print: Print): void {
    repeats?.endRun();
    print(text, false);
  }

  function format(input: string | LogRecord, print: Print): void {
    // The fast path: a line shaped like an earlier non-error record is formatted without being parsed.
    const knownText = typeof input === 'string' ? pretty?.knownShapes?.formatIfKnown(input) : undefined;
    const entry = knownText === undefined ? readEntry(input, settings) : undefined;
    if (entry) printEntry(entry, print);
    else printOther(knownText ?? asPlainLine(input as string), print);
  }

  return { format, flush: () => repeats?.printCount() };
}

/**
 * Sends a crash's formatted `text` to the exit handler in this process, which prints it on stderr in place of its own
 * report. For the whole protocol, see stored-fields/reported-by.ts in @cant/core.
 */
function postToExitHandler(message: { json: string; header: string; text: string }): void {
  const channel = new (process.getBuiltinModule('worker_threads').BroadcastChannel)(processIdentity());
  channel.postMessage(message);
  channel.close();
}

function jsonOf({ json, record }: LogEntry): string {
  return json ?? JSON.stringify(record);
}

/**
 * Returns the text that a tool such as Docker Compose put before the record. Unless the output is JSON, control
 * characters other than colour codes and tabs are escaped, since they could forge or reorder a line.
 */
function prefixOf({ prefix }: LogEntry, isJsonOutput: boolean): string {
  if (!prefix || isJsonOutput) return prefix;
  return prefix
    .split(COLOR_CODE)
    .map((part, index) => (index % 2 === 1 ? part : escapeText(part, '\t')))
    .join('');
}

/** Returns the text `"cant":{…}` that `format: 'json'` adds to an error record. */
function cantFieldJson({ foundError, context, program = 'node' }: ErrorRecord): string {
  return `"cant":${JSON.stringify(cantField(foundError?.error, context, program))}`;
}

/** Adds a member at the end of a JSON object by editing its text, so that every other byte stays as it was. */
function appendMember(json: string, member: string): string {
  const end = json.lastIndexOf('}');
  return `${json.slice(0, end)},${member}${json.slice(end)}`;
}
