import { isVerbose, renderError } from '@cant/core/internal';
import type { ErrorRecord } from '../record/error-record.js';
import type { Settings } from '../settings.js';
import { createFieldLister } from './fields.js';
import { createHeaderFormatter } from './header.js';
import { createKeyFilter } from './key-filter.js';
import { createTemplateFieldAdder } from './template-fields.js';
import { errorVisibility } from './visible-error.js';

/**
 * Returns a function that formats an error record. The text has a header (time, level and pid), the program's name, the
 * sentence `Unable to ACTION: REASON at FILE line N`, the error's own properties (called facts), the record's other
 * fields, and the backtrace. The options can turn off the header, and the parts after the sentence.
 */
export function createErrorFormatter(settings: Settings): (error: ErrorRecord) => string {
  const { options, colorize, newline, hasHeader } = settings;
  const { singleLine, hideObject } = options;
  const backtrace = options.backtrace ?? (singleLine ? 'never' : 'bugs');
  const verbose = isVerbose();
  const allowsFacts = options.facts !== false && !hideObject;
  const filter = createKeyFilter(options);
  const fieldsOf = createFieldLister(settings);
  const withTemplateFields = options.messageFormat ? createTemplateFieldAdder(settings) : undefined;
  // Created at the first error, because it loads pino-pretty.
  let headerOf: ReturnType<typeof createHeaderFormatter> | undefined;

  return (error) => {
    const { record, foundError, context } = error;
    if (hasHeader) headerOf ??= createHeaderFormatter(settings);
    const header = headerOf?.(error) ?? '';
    const program = error.program ?? (header ? '' : 'node');
    const style = {
      program,
      colorize,
      verbose,
      backtrace,
      singleLine,
      isLog: true,
      hasHeader: header !== '',
    };

    const filtered = filter(record);
    const { hidesFacts, visibleError, hidesStack } = errorVisibility(foundError, filtered);
    const showsFacts = allowsFacts && !hidesFacts;
    const recordFields = hideObject ? [] : fieldsOf(filtered, error, showsFacts);
    const fields = withTemplateFields?.(recordFields, record) ?? recordFields;
    const shownParts = { facts: showsFacts, visibleError, hidesStack, fields };

    const text = withHeader(header, renderError(foundError?.error, context, style, shownParts));
    return options.crlf ? text.replaceAll('\n', newline) : text;
  };
}

/** Puts the header before the text. If the text starts with a newline, the header goes after that newline. */
function withHeader(header: string, text: string): string {
  return header && text.startsWith('\n') ? `\n${header}${text.slice(1)}` : header + text;
}
