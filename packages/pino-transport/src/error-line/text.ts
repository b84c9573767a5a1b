import { isVerbose, renderError } from '@cant/core/internal';
import type { ErrorRecord } from '../record/error-record.js';
import type { Settings } from '../settings.js';
import { createFieldLister } from './fields.js';
import { createHeader } from './header.js';
import { createKeyFilter } from './key-filter.js';
import { createTemplateFields } from './template-fields.js';
import { errorVisibility } from './visible-error.js';

/**
 * Returns a function that formats an error record: its header (time, level and pid), its sentence, the error's own
 * properties (called facts), the record's other fields, and the backtrace.
 */
export function createErrorText(settings: Settings): (error: ErrorRecord) => string {
  const { options, colorize, newline, hasHeader } = settings;
  const { singleLine, hideObject } = options;
  const backtrace = options.backtrace ?? (singleLine ? 'never' : 'bugs');
  const verbose = isVerbose();
  const showsFacts = options.facts !== false && !hideObject;
  const filter = createKeyFilter(options);
  const fieldsOf = createFieldLister(settings);
  const withTemplateFields = options.messageFormat ? createTemplateFields(settings) : undefined;
  // Created at the first error, because it loads pino-pretty.
  let headerOf: ReturnType<typeof createHeader> | undefined;

  return (error) => {
    const { record, foundError, context } = error;
    if (hasHeader) headerOf ??= createHeader(settings);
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
    const facts = showsFacts && !hidesFacts;
    const recordFields = hideObject ? [] : fieldsOf(filtered, error, facts);
    const fields = withTemplateFields?.(recordFields, record) ?? recordFields;
    const shownParts = { facts, visibleError, hidesStack, fields };

    const text = withHeader(header, renderError(foundError?.error, context, style, shownParts));
    return options.crlf ? text.replaceAll('\n', newline) : text;
  };
}

/** Puts the header before the text. A leading newline, as from `cant('\nfind PORT')`, stays ahead of both. */
function withHeader(header: string, text: string): string {
  return header && text.startsWith('\n') ? `\n${header}${text.slice(1)}` : header + text;
}
