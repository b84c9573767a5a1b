import { examine, type Finding, REPORTED_BY } from '@cant/core/internal';
import { requestOf } from './fields.js';
import type { FoundError } from './find-error.js';
import { isRecord, type LogRecord, messageKeyOf } from './record.js';
import type { Settings } from './settings.js';

/** An error record, as core understands it. */
export interface ErrorRecord {
  record: LogRecord;
  found?: FoundError;
  finding: Finding;
  program: string;
  /** The exit handler that has printed this error, if one has. */
  reportedBy: unknown;
}

/** Nothing for a record that has neither an error nor words to make a line of. */
export function examineRecord(
  record: LogRecord,
  found: FoundError | undefined,
  settings: Settings,
): ErrorRecord | undefined {
  const { options, messageKey, host } = settings;
  const nestedKey = found?.nest ?? options.nestedKey;
  const nest = nestedKey === undefined ? undefined : record[nestedKey];
  const own = isRecord(nest) ? { ...nest, ...record } : record;
  const message = textOf(record[messageKeyOf(record, messageKey)]);
  const unableTo = textOf(own.unableTo);
  if (!found && !message?.trim() && !unableTo) return undefined;
  const finding = examine(found?.error, {
    message,
    unableTo,
    request: requestOf(own.req),
    caller: textOf(own.caller),
  });
  const program = options.program ?? (textOf(record.name) || host.program());
  return { record, found, finding, program, reportedBy: own[REPORTED_BY] };
}

function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
}
