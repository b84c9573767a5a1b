// The exit handler's two records: a crash's, and the last one.
import type { ErrorIdentity } from '@cant/core/internal';
import { endingOf } from '../record/ending.js';
import type { Entry } from '../record/entry.js';
import type { ErrorRecord } from '../record/error-record.js';
import { type LogRecord, messageKeyOf } from '../record/record.js';
import { recordTime } from '../record/time.js';
import type { Settings } from '../settings.js';
import { detached } from './counter.js';
import type { Endings, ProcessEnding } from './endings.js';
import { safeName } from './safe-name.js';

const [WARN, FATAL] = [40, 60];
const MAX_MESSAGE_LENGTH = 300;

export function noteEnding(
  endings: Endings,
  { inPinosTerms: record, level }: Entry,
  settings: Settings,
): void {
  const ending = endingOf(record);
  if (!ending) return;
  const message = safeName(record[messageKeyOf(record, settings.messageKey)], MAX_MESSAGE_LENGTH);
  const text = message || `Ended by ${safeName(ending.signal ?? ending.cause)}`;
  const isBad = settings.levels.gravityOf(level) >= WARN;
  endings.add({ ...processOf(record, settings), text, isBad }, ending.cause === 'crash' || !!ending.crashed);
}

/** `error` has the handler's mark, as a failed hook's has too. */
export function noteCrash(
  endings: Endings,
  error: ErrorRecord,
  identity: ErrorIdentity,
  settings: Settings,
): void {
  if (settings.levels.gravityOf(error.level) < FATAL) return;
  const crash = detached(identity.sentence() + identity.location);
  endings.addCrash({ ...processOf(error.record, settings), crash });
}

function processOf(
  record: LogRecord,
  { timestampKey, options }: Settings,
): Omit<ProcessEnding, 'text' | 'isBad'> {
  return {
    time: recordTime(record, timestampKey),
    program: safeName(options.program ?? record.name),
    host: safeName(record.hostname),
    pid: typeof record.pid === 'number' ? String(record.pid) : safeName(record.pid),
  };
}
