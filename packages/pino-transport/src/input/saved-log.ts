// An envelope is the JSON in which a log collector stores a line, such as Docker's `{"log":"the line\n"}`. A wrapper is
// an envelope of an unknown format.

import { setTimeout as sleep } from 'node:timers/promises';
import { hasLevel } from '../record/entry.js';
import { parseRecord } from '../record/record.js';
import type { Settings } from '../settings.js';
import { InputError } from './binary.js';
import { openEnvelope } from './envelopes.js';
import { JsonDocumentReader } from './json-documents.js';
import { LineSplitter } from './lines.js';
import { skipUnlessWrapper, UnknownWrappers } from './unknown-wrappers.js';
import { type LogSink, Unwrapper } from './unwrapper.js';

// JsonDocumentReader holds back a line that is only `{`, since it may start an indented record. The rest of a record
// would follow at once, so when the waits for more input add up to this long, the held lines are passed on as text.
const MAX_HOLD_MS = 200;

/**
 * Passes each line of one log to the callbacks in `sink`, whether the log was saved as plain lines, as a JSON array, as
 * indented JSON or in envelopes. Yields no value, but pauses after each chunk, so that the caller can do other work.
 * If `chunks` throws, or an array or indented JSON is cut short after its first record, this passes on everything that
 * was read, and then throws.
 */
export async function* readSavedLog(
  chunks: AsyncIterable<Buffer>,
  sink: LogSink,
  settings: Settings,
): AsyncGenerator<void> {
  const unwrapper = new Unwrapper(sink, settings);
  const lines = new LineSplitter({
    ...sink,
    onLine: unwrapper.onLine,
    // Kubernetes can split a long line inside a character, so its pieces are joined before they are decoded.
    interceptNonUtf8Line: unwrapper.collectKubernetesPiece,
    // `skip` drops unwanted records unparsed. It must not drop a line that starts like a record at level info, but has
    // an error record in a string: `{"level":30,"line":"{\"level\":50,…}"}`.
    skip: sink.skip && skipUnlessWrapper(sink.skip),
  });
  const documents = new JsonDocumentReader(
    (json) => isLogJson(json, settings),
    (bytes) => lines.push(bytes),
  );
  const iterator = chunks[Symbol.asyncIterator]();
  let msLeftToHold = MAX_HOLD_MS;
  let isCutShort: boolean;
  try {
    for (;;) {
      const next = iterator.next();
      if (documents.isHoldingLines) {
        msLeftToHold -= await timeTaken(next, msLeftToHold);
        if (msLeftToHold <= 0) documents.releaseAndStop();
        yield;
      }
      const { done, value } = await next;
      if (done) break;
      documents.push(value);
      yield;
    }
  } finally {
    isCutShort = documents.releaseAndStop();
    lines.flush();
    unwrapper.end();
  }
  if (isCutShort) throw new InputError('the JSON is cut short');
}

/**
 * Returns true for a log record or an envelope, and false for other JSON. A `level` alone does not make a record,
 * since a printed config can have one too. `logName` marks a Google Cloud Logging entry, which may have no level.
 */
function isLogJson(json: string, settings: Settings): boolean {
  const record = parseRecord(json) ?? {};
  const recordKeys = [settings.messageKey, settings.timestampKey, 'message', '@timestamp', 'err'];
  const hasRecordKey = recordKeys.some((key) => key in record);
  if ((hasRecordKey && hasLevel(record, settings)) || 'logName' in record) return true;
  try {
    return (openEnvelope(record, settings) ?? new UnknownWrappers(settings).open(record)) !== undefined;
  } catch {
    // `openEnvelope` throws only for an envelope whose content is nested too deeply for JSON.stringify.
    return true;
  }
}

/** Returns how many milliseconds the promise takes to settle, or Infinity once `limit` has passed. */
async function timeTaken(work: Promise<unknown>, limit: number): Promise<number> {
  const start = performance.now();
  const elapsed = (): number => performance.now() - start;
  return Promise.race([work.then(elapsed, elapsed), sleep(limit, Number.POSITIVE_INFINITY, { ref: false })]);
}
