import { processMark } from '@cant/core/internal';
import type { CantTransportOptions } from '../options.js';
import { cantField, withMember } from './error-json.js';
import { createErrorText } from './error-text.js';
import { type ErrorRecord, examineRecord } from './examine-record.js';
import { findError, withLooseStack } from './find-error.js';
import { withExactIntegers } from './large-integers.js';
import { createLevels, type Severity } from './levels.js';
import { createPretty } from './pretty.js';
import { type Entry, type LogRecord, parseLine, splitPath, valueAt } from './record.js';
import { createSettings, type Host, type PinoConfig } from './settings.js';

/** Takes one record's text, with its last newline. */
type Print = (text: string, isError: boolean) => void;

/** Prints a line or a record once, or not at all if it is hidden. It never throws. */
export type Formatter = (input: string | LogRecord, print: Print) => void;

export function createFormatter(options: CantTransportOptions, host: Host, pino?: PinoConfig): Formatter {
  const settings = createSettings(options, host, pino);
  const levels = createLevels(options.customLevels, pino?.levels?.values);
  const levelPath = splitPath(settings.levelKey);
  const minimum = (options.minimumLevel && levels.numberOf(options.minimumLevel)) || Number.NEGATIVE_INFINITY;
  const isJson = options.format === 'json';
  const others = isJson && options.others !== 'hide' ? 'json' : (options.others ?? 'pretty');
  const renderError = isJson ? cantField : createErrorText(settings);
  const alreadyPrinted = host.sharesStderr && !isJson ? processMark() : undefined;
  let pretty: ((entry: Entry) => string) | undefined;

  function asErrorRecord(record: LogRecord, severity: Severity): ErrorRecord | undefined {
    if (severity === 'routine') return undefined;
    const found = findError(record, settings.errorKeys, options.nestedKey);
    if (!found && severity !== 'error') return undefined;
    return examineRecord(record, withLooseStack(record, found), settings);
  }

  function errorText(error: ErrorRecord, entry: Entry): string | undefined {
    if (alreadyPrinted && error.reportedBy === alreadyPrinted) return undefined;
    const text = withExactIntegers(renderError(error), entry.json, (exact) =>
      renderError(asErrorRecord(exact, 'error') ?? error),
    );
    if (!isJson) return text;
    // A log that has been through here before, or a field of the user's own.
    return `${'cant' in entry.record ? jsonOf(entry) : withMember(jsonOf(entry), text)}\n`;
  }

  function otherText(entry: Entry): string | undefined {
    if (others !== 'pretty') return others === 'json' ? `${jsonOf(entry)}\n` : undefined;
    pretty ??= createPretty(settings);
    return pretty(entry);
  }

  function unchanged(line: string): string {
    if (isJson) return `${line}\n`;
    return (line.endsWith('\r') ? line.slice(0, -1) : line) + settings.newline;
  }

  return (input, print) => {
    const entry = typeof input === 'string' ? parseLine(input, levelPath) : { record: input, prefix: '' };
    if (!entry) return print(unchanged(input as string), false);
    let text: string | undefined;
    let isError = false;
    try {
      const level = levels.numberOf(entry.record[settings.levelKey] ?? valueAt(entry.record, levelPath));
      if (level !== undefined && level < minimum) return;
      const error = asErrorRecord(entry.record, levels.severityOf(level));
      isError = error !== undefined;
      text = error ? errorText(error, entry) : otherText(entry);
    } catch {
      // A user's function threw, or pino-pretty did, as it does for a level that is an object.
      text = unchanged(jsonOf(entry));
    }
    if (text !== undefined) print(entry.prefix + text, isError);
  };
}

function jsonOf({ json, record }: Entry): string {
  return json ?? JSON.stringify(record);
}
