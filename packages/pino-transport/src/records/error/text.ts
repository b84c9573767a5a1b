import { examine, type Finding, isVerbose, type Palette, renderFinding } from '@cant/core/internal';
import type { ErrorRecord } from '../read/error-record.js';
import type { FoundError } from '../read/find-error.js';
import { isRecord, type LogRecord, valueAt } from '../read/record.js';
import type { Settings } from '../settings.js';
import { createFields } from './fields.js';
import { createHeader } from './header.js';
import { createKeyFilter } from './key-filter.js';

const paint =
  (open: number, close: number) =>
  (text: string): string =>
    `\x1b[${open}m${text}\x1b[${close}m`;
const dim = paint(2, 22);
const COLORS: Palette = { program: paint(1, 22), reason: paint(31, 39), location: dim };

/** Makes a function that lays out an error record: the header, and then what core makes of it. */
export function createErrorText(settings: Settings): (error: ErrorRecord) => string {
  const { options, colorize, newline, hasHeader } = settings;
  const filter = createKeyFilter(options);
  const fieldsOf = createFields(settings);
  const backtrace = options.backtrace ?? (options.singleLine ? 'never' : 'bugs');
  const verbose = isVerbose();
  // Made at the first error, since it needs pino-pretty.
  let headerOf: ReturnType<typeof createHeader> | undefined;

  return (error) => {
    const { record, found, finding, program, context } = error;
    const shown = filter(record);
    const kept = shownError(shown, found);
    const isTrimmed = found?.key !== undefined && kept !== found.error;
    if (hasHeader) headerOf ??= createHeader(settings);
    const header = headerOf?.(error) ?? '';
    const text = renderFinding(finding, {
      program: program ?? (header ? '' : 'node'),
      paint: colorize ? COLORS : undefined,
      dim: colorize ? dim : undefined,
      verbose,
      backtrace,
      hidesStack: found !== undefined && (!kept || (isTrimmed && lacksStack(kept, found.error))),
      sources: context.sources,
      singleLine: options.singleLine,
      isLog: true,
      fields(facts) {
        if (options.hideObject) return [];
        const hasFacts = options.facts !== false && (!found || kept);
        const of = hasFacts && isTrimmed ? trimmedFinding(kept, error) : finding;
        return fieldsOf(shown, error, hasFacts ? facts(of) : []);
      },
    });
    // A newline that opens the text sets off the whole record.
    const whole = header && text[0] === '\n' ? `\n${header}${text.slice(1)}` : header + text;
    return options.crlf ? whole.replaceAll('\n', newline) : whole;
  };
}

/** What `ignore` or `include` has left of the error. */
function shownError(shown: LogRecord, found: FoundError | undefined): unknown {
  if (found?.key === undefined) return found && shown;
  return found.nest === undefined ? shown[found.key] : valueAt(shown, [found.nest, found.key]);
}

/** A property that is hidden gives no fact. */
function trimmedFinding(kept: unknown, { context, finding, found }: ErrorRecord): Finding {
  const { message, stack } = Object(finding.chain?.links[0]?.cause.value);
  const place = lacksStack(kept, found?.error)
    ? { ...finding.place, via: undefined, from: undefined }
    : finding.place;
  return { ...finding, place, facts: examine({ ...Object(kept), message, stack }, context).facts };
}

function lacksStack(kept: unknown, error: unknown): boolean {
  return isRecord(kept) && isRecord(error) && kept.stack !== error.stack;
}
