import { isVerbose, type Palette, renderBacktrace, renderField, renderLine } from '@cant/core/internal';
import type { ErrorRecord } from './examine-record.js';
import { createFieldRenderer } from './fields.js';
import type { FoundError } from './find-error.js';
import { createKeyFilter } from './key-filter.js';
import { isRecord, type LogRecord, splitPath, valueAt } from './record.js';
import type { Settings } from './settings.js';

const INDENT = '    ';

const paint =
  (open: number, close: number) =>
  (text: string): string =>
    `\x1b[${open}m${text}\x1b[${close}m`;
const dim = paint(2, 22);
const COLORS: Palette = { program: paint(1, 22), reason: paint(31, 39), location: dim };

/** Makes a function that lays out an error record: the sentence, its fields and the backtrace. */
export function createErrorText(settings: Settings): (error: ErrorRecord) => string {
  const { options, colorize, newline } = settings;
  const filter = createKeyFilter(options);
  const renderFields = createFieldRenderer(settings);
  const renderHeader = (options.header ?? options.translateTime) ? createHeader(settings) : undefined;
  const backtraceMode = options.backtrace ?? (options.singleLine ? 'never' : 'bugs');
  const verbose = isVerbose();
  const quiet = colorize ? dim : String;

  return ({ record, found, finding, program }) => {
    const shown = filter(record);
    const error = shownError(shown, found);
    const fields = options.hideObject ? [] : renderFields(shown, found);
    if (finding.stderr && error && !isHidden('stderr', error, found))
      fields.push(renderField('stderr', finding.stderr));

    let text = renderLine(finding, program, colorize ? COLORS : undefined);
    if ((finding.verb || finding.authored) && text.includes('\n'))
      text = options.singleLine ? text.trimStart().replaceAll('\n', '\\n') : indentRest(text);
    if (renderHeader) text = renderHeader(record) + text;
    if (fields.length > 0) text += (options.singleLine ? ' ' : `\n${INDENT}`) + quiet(fields.join(' '));
    const backtrace =
      error && !isHidden('stack', error, found) ? renderBacktrace(finding, backtraceMode, verbose) : '';
    text += `\n${colorize ? backtrace.replace(/.+/g, dim) : backtrace}`;
    return options.crlf ? text.replaceAll('\n', newline) : text;
  };
}

/** No later line may pass for a record of its own. A newline that opens the text only sets it off. */
function indentRest(text: string): string {
  return text.replace(/(?<!^)\n(?!\t)/g, `\n${INDENT}`);
}

/** What `ignore` or `include` has left of the error. */
function shownError(shown: LogRecord, found: FoundError | undefined): unknown {
  if (found?.key === undefined) return found && shown;
  return found.nest === undefined ? shown[found.key] : valueAt(shown, [found.nest, found.key]);
}

function isHidden(key: string, shown: unknown, found: FoundError | undefined): boolean {
  return (
    shown !== found?.error && isRecord(shown) && isRecord(found?.error) && shown[key] !== found.error[key]
  );
}

function createHeader({
  host,
  prettyOptions,
  colorize,
  levelKey,
  timestampKey,
}: Settings): (record: LogRecord) => string {
  const pretty = host
    .loadPretty()
    .prettyFactory({ ...prettyOptions, colorize, hideObject: true, messageFormat: false });
  const keys = [timestampKey, 'timestamp', splitPath(levelKey)[0] ?? ''];
  return (record) => {
    const header = pretty(
      Object.fromEntries(keys.filter((key) => key in record).map((key) => [key, record[key]])),
    );
    return header && `${header.trimEnd()} `;
  };
}
