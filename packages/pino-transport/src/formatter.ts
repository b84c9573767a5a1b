import { processMark } from '@cant/core/internal';
import { cantMember, withMember } from './error-line/json.js';
import { withExactIntegers } from './error-line/large-integers.js';
import { createErrorText } from './error-line/text.js';
import { createPretty, type Pretty } from './pretty/pretty.js';
import { type Entry, readEntry, toEntry } from './record/entry.js';
import { type ErrorRecord, readErrorRecord } from './record/error-record.js';
import type { LogRecord } from './record/record.js';
import type { Settings } from './settings.js';

/** Takes one record's text, with its last newline. */
type Print = (text: string, isError: boolean) => void;

/** Prints a line or a record once, or not at all if it is hidden. It never throws. */
export type Formatter = (input: string | LogRecord, print: Print) => void;

export function createFormatter(settings: Settings): Formatter {
  const { options, host, others } = settings;
  const isJson = options.format === 'json';
  const renderError = isJson ? cantMember : createErrorText(settings);
  const alreadyPrinted = host.sharesStderr && !isJson ? processMark() : undefined;
  let pretty: Pretty | undefined;

  function errorText(error: ErrorRecord, entry: Entry): string | undefined {
    if (alreadyPrinted && error.reportedBy === alreadyPrinted) return undefined;
    const text = withExactIntegers(renderError(error), entry.json, (exact) =>
      renderError(readErrorRecord(toEntry(exact, undefined, entry.prefix, settings), settings) ?? error),
    );
    if (!isJson) return text;
    // A log that has been through here before, or a field of the user's own.
    return `${'cant' in entry.record ? jsonOf(entry) : withMember(jsonOf(entry), text)}\n`;
  }

  function otherText(entry: Entry): string | undefined {
    if (others !== 'pretty') return others === 'json' ? `${jsonOf(entry)}\n` : undefined;
    pretty ??= createPretty(settings);
    // A template or a function of the user's was written for the record as it is.
    const isRenamed =
      entry.inPinosTerms !== entry.record && !options.messageFormat && !options.customPrettifiers;
    return pretty.format(isRenamed ? { ...entry, record: entry.inPinosTerms, json: undefined } : entry);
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
      text = error ? errorText(error, entry) : otherText(entry);
    } catch {
      // A user's function threw, or pino-pretty did, as it does for a level that is an object.
      text = unchanged(jsonOf(entry));
    }
    if (text !== undefined) print(entry.prefix + text, error !== undefined);
  }

  return (input, print) => {
    const known = typeof input === 'string' ? pretty?.knownLines?.textOf(input) : undefined;
    if (known !== undefined) return print(known, false);
    const entry = readEntry(input, settings);
    return entry ? printEntry(entry, print) : print(unchanged(input as string), false);
  };
}

function jsonOf({ json, record }: Entry): string {
  return json ?? JSON.stringify(record);
}
