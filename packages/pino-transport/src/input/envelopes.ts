// Log collectors such as Docker and journald store each line inside a JSON object, called an envelope here:
// `{"log":"the line\n","stream":"stdout"}`. This file takes the lines out of the envelopes of known collectors.
import { hasLevel, readEntry } from '../record/entry.js';
import { isJsonObject, type LogRecord, valueAt } from '../record/record.js';
import type { Settings } from '../settings.js';

/** The text inside one envelope: whole lines, or a piece of a line that the collector has split. */
export interface LinePiece {
  /** Null when the collector has left the text out, as journalctl does for a long message. */
  text: string | Buffer | null;
  /** The piece's source, such as one container's stdout. Only pieces with the same `stream` are joined into a line. */
  stream?: string;
  /**
   * Whether the line continues in a later piece. `'maybe'` when the only sign is a missing newline: Docker omits the
   * newline only from a partial line, but Fluent Bit omits it from every line.
   */
  isPartial?: boolean | 'maybe';
  /** For Kubernetes: the `TIME stdout F ` to put before the joined line, so that it looks as if it was never split. */
  prefix?: string;
}

/** Matches the keys that mark a known envelope, so that a line with none of them need not be parsed. */
export const ENVELOPE_KEY: RegExp =
  /"(?:log|MESSAGE|events|ingestionTime|jsonPayload|textPayload|process_id|_source)" ?:/;

const GOOGLE_WARNING_OR_ABOVE = /^(?:WARNING|ERROR|CRITICAL|ALERT|EMERGENCY)$/;
// Kubernetes uses no JSON, but starts each line with a prefix. Matches `2026-12-21T09:14:02.123456789Z stdout P `.
// P marks a partial line, and F a full line or its last piece.
const KUBERNETES_PREFIX =
  /^(\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d)) (stdout|stderr) ([FP])(?::\S*)?(?: |\r?$)/;

/**
 * Reads a line of a Kubernetes container log, or returns undefined for any other. `line` may be a Buffer, since a
 * long line can be split in the middle of a character.
 */
export function readKubernetesLine(line: string | Buffer): LinePiece | undefined {
  const match = KUBERNETES_PREFIX.exec(typeof line === 'string' ? line : line.toString('latin1', 0, 100));
  if (!match) return undefined;
  const [{ length }, time, stream, tag] = match;
  return {
    text: typeof line === 'string' ? line.slice(length) : line.subarray(length),
    stream,
    isPartial: tag === 'P',
    prefix: `${time} ${stream} F `,
  };
}

/**
 * Returns the lines, or pieces of lines, in an envelope. Returns undefined if it is not a known envelope. Throws if its
 * content is nested too deeply for JSON.stringify.
 */
export function openEnvelope(envelope: LogRecord, settings: Settings): LinePiece[] | undefined {
  // An object that has a level is a log record, not an envelope. The exception is Google's envelope, which may have
  // a level too, but calls it `severity` and never `level`.
  if (hasLevel(envelope, settings)) return 'level' in envelope ? undefined : readGoogle(envelope, settings);
  return (
    readContainer(envelope) ??
    readPm2(envelope) ??
    readJournal(envelope) ??
    readCloudWatch(envelope) ??
    readElasticsearch(envelope) ??
    readGoogle(envelope, settings)
  );
}

/** Whether the value is a string whose first line is a record with a level, perhaps after text such as `web | `. */
export function holdsRecord(text: unknown, settings: Settings): boolean {
  if (typeof text !== 'string' || !text.includes('{"')) return false;
  const entry = readEntry(text.split('\n', 1)[0] ?? '', settings);
  return entry !== undefined && hasLevel(entry.record, settings);
}

/** Reads a container's line as Docker's json-file driver, Fluent Bit or FireLens stores it. */
function readContainer(envelope: LogRecord): LinePiece[] | undefined {
  const { log, stream = envelope.source, kubernetes } = envelope;
  if (typeof log !== 'string' || (stream !== 'stdout' && stream !== 'stderr')) return undefined;
  const pod = isJsonObject(kubernetes) ? [kubernetes.pod_name, kubernetes.container_name] : [];
  const streamName = JSON.stringify([stream, envelope.partial_id ?? envelope.container_id, ...pod]);
  if (log.endsWith('\n')) return [{ text: log.slice(0, -1), stream: streamName }];
  // Fluent Bit keeps Kubernetes's tag, which is P for a partial line.
  const tag = envelope._p ?? envelope.logtag;
  if (typeof tag === 'string') return [{ text: log, stream: streamName, isPartial: tag.startsWith('P') }];
  // FireLens gives each piece of a long line a `partial_last`, which is true on the last piece.
  const isFireLens = 'source' in envelope;
  const hasMorePieces = 'partial_last' in envelope && String(envelope.partial_last) !== 'true';
  return [{ text: log, stream: streamName, isPartial: isFireLens ? hasMorePieces : 'maybe' }];
}

/** Reads pm2's `log_type: 'json'`, where a message is one chunk of output: perhaps many lines, or half of one. */
function readPm2({ message, type, process_id: id }: LogRecord): LinePiece[] | undefined {
  if (typeof message !== 'string' || typeof id !== 'number') return undefined;
  const stream = `pm2 ${id} ${type === 'err'}`;
  return [
    message.endsWith('\n')
      ? { text: message.slice(0, -1), stream }
      : { text: message, stream, isPartial: 'maybe' },
  ];
}

/** Reads `journalctl -o json`. An unprintable message is an array of bytes, and a long one is null without `--all`. */
function readJournal(envelope: LogRecord): LinePiece[] | undefined {
  const { MESSAGE: message, _LINE_BREAK: lineBreak, CONTAINER_PARTIAL_MESSAGE: isPiece } = envelope;
  const isBytes = Array.isArray(message) && message.every(Number.isInteger);
  if (typeof message !== 'string' && message !== null && !isBytes) return undefined;
  const stream = JSON.stringify([
    'journal',
    envelope.CONTAINER_PARTIAL_ID ?? envelope._STREAM_ID ?? envelope.CONTAINER_ID,
  ]);
  const isPartial =
    lineBreak === 'line-max' || (isPiece === 'true' && envelope.CONTAINER_PARTIAL_LAST !== 'true');
  return [{ text: isBytes ? Buffer.from(message) : (message as string | null), stream, isPartial }];
}

/** Reads one CloudWatch event, or the `{ "events": […] }` that `aws logs` prints. */
function readCloudWatch(envelope: LogRecord): LinePiece[] | undefined {
  const events = 'ingestionTime' in envelope ? [envelope] : envelope.events;
  const isEvent = (event: unknown): boolean => isJsonObject(event) && typeof event.message === 'string';
  // `msg` is pino's key for the message, so an object that has it is a log record, even if it has `events` too.
  if (!Array.isArray(events) || events.length === 0 || !events.every(isEvent) || 'msg' in envelope)
    return undefined;
  return events.map(({ message }) => ({ text: message.replace(/\r?\n$/, '') }));
}

/** Reads a search response, or one of its hits. Each hit's `_source` is a log record, or another envelope. */
function readElasticsearch(envelope: LogRecord): LinePiece[] | undefined {
  const hits = '_source' in envelope ? [envelope] : valueAt(envelope, ['hits', 'hits']);
  const isHit = (hit: unknown): boolean => isJsonObject(hit) && isJsonObject(hit._source);
  if (!Array.isArray(hits) || hits.length === 0 || !hits.every(isHit)) return undefined;
  return hits.map((hit) => ({ text: JSON.stringify(hit._source) }));
}

/** Reads a Google Cloud Logging entry, and copies its severity, time and `httpRequest` into the record inside it. */
function readGoogle(
  { jsonPayload, textPayload, severity, timestamp, httpRequest }: LogRecord,
  settings: Settings,
): LinePiece[] | undefined {
  if (typeof textPayload === 'string') {
    const text = textPayload.replace(/\r?\n$/, '');
    // Plain text at severity warning or above is made into a record, so that its level is not lost.
    const needsLevel =
      typeof severity === 'string' && GOOGLE_WARNING_OR_ABOVE.test(severity) && !holdsRecord(text, settings);
    return [
      { text: needsLevel ? JSON.stringify({ severity, time: timestamp, httpRequest, message: text }) : text },
    ];
  }
  if (!isJsonObject(jsonPayload)) return undefined;
  const level = 'level' in jsonPayload ? undefined : (severity ?? 'DEFAULT');
  const time = 'timestamp' in jsonPayload || '@timestamp' in jsonPayload ? undefined : timestamp;
  return [{ text: JSON.stringify({ severity: level, time, httpRequest, ...jsonPayload }) }];
}
