import { cantField, escapeText, processMark } from '@cant/core/internal';
import { createHeader } from './error-line/header.js';
import { Fold } from './error-line/repeats.js';
import { createErrorText } from './error-line/text.js';
import type { Print } from './output/destination.js';
import { createPretty, type Pretty } from './pretty/pretty.js';
import { withEndingUnpacked } from './record/ending.js';
import { type Entry, readEntry, toEntry } from './record/entry.js';
import { type ErrorRecord, readErrorRecord } from './record/error-record.js';
import { withExactIntegers } from './record/large-integers.js';
import type { LogRecord } from './record/record.js';
import type { Settings } from './settings.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code opens with ESC
const COLOR_CODE = /(\x1b\[[\d;]{0,20}m)/;

export interface Formatter {
  /** Prints a line or a record once, or not at all if it is hidden or folded. It never throws. */
  format(input: string | LogRecord, print: Print): void;
  /** Prints the count of the repeats that have been folded. */
  flush(): void;
}

/** On a live stream, a timer may print the count of folded repeats. `onLateLine` is called after it has done so. */
export function createFormatter(settings: Settings, onLateLine?: () => void): Formatter {
  const { options, host, others } = settings;
  const isJson = options.format === 'json';
  const renderError = isJson ? cantMember : createErrorText(settings);
  const ownHandlerMark = host.sharesStderr && !isJson ? processMark() : undefined;
  const fold = options.fold && !isJson ? new Fold(settings.newline, onLateLine) : undefined;
  let pretty: Pretty | undefined;

  /** Returns undefined when the record is folded as a repeat, or is left for the exit handler to print. */
  function errorText(error: ErrorRecord, entry: Entry, print: Print): string | undefined {
    const isFromOwnHandler = ownHandlerMark !== undefined && error.reportedBy === ownHandlerMark;
    if (!isFromOwnHandler)
      return fold?.takes(error, prefixOf(entry, false), print) ? undefined : renderErrorRecord(error, entry);
    fold?.end();
    const header = settings.hasHeader ? createHeader(settings)(error) : '';
    postToExitHandler({ json: jsonOf(entry).trim(), header, text: renderErrorRecord(error, entry) });
    return undefined;
  }

  function renderErrorRecord(error: ErrorRecord, entry: Entry): string {
    const text = withExactIntegers(renderError(error), entry.json, (exact) => {
      // A time in nanoseconds is a large integer too, and must stay a number.
      const record = { ...exact, [settings.timestampKey]: entry.record[settings.timestampKey] };
      return renderError(
        readErrorRecord(toEntry(record, entry.json, entry.prefix, settings), settings) ?? error,
      );
    });
    if (!isJson) return text;
    // A record that already has a `cant` key keeps it: the log was formatted before, or the key is the user's.
    return `${'cant' in entry.record ? jsonOf(entry) : withMember(jsonOf(entry), text)}\n`;
  }

  function otherText(entry: Entry): string | undefined {
    if (others !== 'pretty') return others === 'json' ? `${jsonOf(entry)}\n` : undefined;
    pretty ??= createPretty(settings);
    // The user's `messageFormat` and `customPrettifiers` expect the record's original keys, not pino's.
    const record =
      options.messageFormat || options.customPrettifiers
        ? entry.corrected
        : withEndingUnpacked(entry.inPinosTerms);
    return pretty.format(record === entry.record ? entry : { ...entry, record, json: undefined });
  }

  function unchanged(line: string): string {
    if (isJson) return `${line}\n`;
    return (line.endsWith('\r') ? line.slice(0, -1) : line) + settings.newline;
  }

  function printEntry(entry: Entry, print: Print): void {
    if (entry.level !== undefined && entry.level < settings.minimumLevel) return;
    let error: ErrorRecord | undefined;
    let text: string | undefined;
    try {
      error = readErrorRecord(entry, settings);
      text = error ? errorText(error, entry, print) : otherText(entry);
    } catch {
      // A user's function threw, or pino-pretty did, as it does for a level that is an object.
      text = unchanged(jsonOf(entry));
    }
    if (text === undefined) return;
    if (error) print(prefixOf(entry, isJson) + text, true);
    else printOther(prefixOf(entry, others === 'json') + text, print);
  }

  function printOther(text: string, print: Print): void {
    fold?.end();
    print(text, false);
  }

  function format(input: string | LogRecord, print: Print): void {
    const known = typeof input === 'string' ? pretty?.knownLines?.textOf(input) : undefined;
    const entry = known === undefined ? readEntry(input, settings) : undefined;
    if (entry) printEntry(entry, print);
    else printOther(known ?? unchanged(input as string), print);
  }

  return { format, flush: () => fold?.printCount() };
}

/**
 * Sends a record's text to the exit handler in this process, which prints it on stderr. Core's records/reported-by.ts
 * describes the exchange.
 */
function postToExitHandler(message: { json: string; header: string; text: string }): void {
  const channel = new (process.getBuiltinModule('worker_threads').BroadcastChannel)(processMark());
  channel.postMessage(message);
  channel.close();
}

function jsonOf({ json, record }: Entry): string {
  return json ?? JSON.stringify(record);
}

/**
 * Returns the text that a tool such as Docker Compose put before the record. Colour codes and tabs are kept, and other
 * control characters are escaped, since they could forge or reorder a line.
 */
function prefixOf({ prefix }: Entry, keepsBytes: boolean): string {
  if (!prefix || keepsBytes) return prefix;
  return prefix
    .split(COLOR_CODE)
    .map((part, index) => (index % 2 === 1 ? part : escapeText(part, '\t')))
    .join('');
}

/** Returns the text `"cant":{…}` that `format: 'json'` adds to an error record. */
function cantMember({ found, context, program = 'node' }: ErrorRecord): string {
  return `"cant":${JSON.stringify(cantField(found?.error, context, program))}`;
}

/** Splices the member into the text, so that every byte of the record stays as it was. */
function withMember(json: string, member: string): string {
  const end = json.lastIndexOf('}');
  return `${json.slice(0, end)},${member}${json.slice(end)}`;
}
