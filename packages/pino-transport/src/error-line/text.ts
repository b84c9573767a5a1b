import {
  examine,
  type Fact,
  type Finding,
  factsFor,
  isVerbose,
  type Layout,
  layOut,
  type Palette,
  withFields,
} from '@cant/core/internal';
import type { ErrorRecord } from '../record/error-record.js';
import type { FoundError } from '../record/find-error.js';
import { isRecord, type LogRecord, valueAt } from '../record/record.js';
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

  function layoutOf(error: ErrorRecord, program: string, kept: unknown): Layout {
    const { found, finding, context, examined } = error;
    if (examined.layout?.style.program === program) return examined.layout;
    examined.layout = layOut(finding, {
      program,
      paint: colorize ? COLORS : undefined,
      dim: colorize ? dim : undefined,
      verbose,
      backtrace,
      hidesStack: found !== undefined && (!kept || (isTrimmed(kept, found) && lacksStack(kept, found.error))),
      sources: context.sources,
      singleLine: options.singleLine,
      isLog: true,
    });
    return examined.layout;
  }

  function factsOf(error: ErrorRecord, layout: Layout, kept: unknown): Fact[] {
    const { found, finding, examined } = error;
    if (options.facts === false || (found && !kept)) return [];
    examined.facts ??= factsFor(isTrimmed(kept, found) ? trimmedFinding(kept, error) : finding, layout);
    return examined.facts;
  }

  return (error) => {
    const shown = filter(error.record);
    const kept = shownError(shown, error.found);
    if (hasHeader) headerOf ??= createHeader(settings);
    const header = headerOf?.(error) ?? '';
    const layout = layoutOf(error, error.program ?? (header ? '' : 'node'), kept);
    const fields = options.hideObject ? [] : fieldsOf(shown, error, factsOf(error, layout, kept));
    const text = withFields(layout, fields);
    // A newline that opens the text sets off the whole record.
    const whole = header && layout.above[0] === '\n' ? `\n${header}${text.slice(1)}` : header + text;
    return options.crlf ? whole.replaceAll('\n', newline) : whole;
  };
}

/** What `ignore` or `include` has left of the error. */
function shownError(shown: LogRecord, found: FoundError | undefined): unknown {
  if (found?.key === undefined) return found && shown;
  return found.nest === undefined ? shown[found.key] : valueAt(shown, [found.nest, found.key]);
}

function isTrimmed(kept: unknown, found: FoundError | undefined): boolean {
  return found?.key !== undefined && kept !== found.error;
}

/** A property that is hidden gives no fact. */
function trimmedFinding(kept: unknown, { context, finding, found }: ErrorRecord): Finding {
  const { message, stack } = Object(finding.chain?.links[0]?.cause.value);
  const place = lacksStack(kept, found?.error)
    ? { ...finding.place, via: undefined, from: undefined }
    : finding.place;
  return { ...examine({ ...Object(kept), message, stack }, context), place };
}

function lacksStack(kept: unknown, error: unknown): boolean {
  return isRecord(kept) && isRecord(error) && kept.stack !== error.stack;
}
