// What collectors put around each line of a log.
import { isRecord, type LogRecord } from '../record/record.js';

/** A line, or a piece of one. */
export interface Piece {
  /** Null where the collector has left it out. */
  text: string | Buffer | null;
  /** The pieces of one stream join, and those of another may come between them. */
  stream?: string;
  isPartial?: boolean;
  /** What stays in front of the whole line, as any prefix does. */
  prefix?: string;
}

/** Each envelope has one of these keys. A line with none need not be parsed twice. */
export const ENVELOPE_KEY: RegExp = /"(?:log|MESSAGE|events|ingestionTime|jsonPayload|textPayload)" ?:/;

// 2026-12-21T09:14:02.123456789Z stdout P
const CRI_OPENING = /^(\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d)) (stdout|stderr) ([FP])(?::\S*)?(?: |\r?$)/;

/** Kubernetes's. `line` may be bytes, since a long line is split at a byte, perhaps inside a character. */
export function readCri(line: string | Buffer): Piece | undefined {
  const match = CRI_OPENING.exec(typeof line === 'string' ? line : line.toString('latin1', 0, 100));
  if (!match) return undefined;
  const [{ length }, time, stream, tag] = match;
  return {
    text: typeof line === 'string' ? line.slice(length) : line.subarray(length),
    stream,
    isPartial: tag === 'P',
    prefix: `${time} ${stream} F `,
  };
}

/** Nothing for an object that is no envelope. */
export function openEnvelope(entry: LogRecord): Piece[] | undefined {
  if ('level' in entry) return undefined;
  return readDocker(entry) ?? readJournal(entry) ?? readCloudWatch(entry) ?? readGoogle(entry);
}

function readDocker({ log, stream }: LogRecord): Piece[] | undefined {
  if (typeof log !== 'string' || (stream !== 'stdout' && stream !== 'stderr')) return undefined;
  const isPartial = !log.endsWith('\n');
  return [{ text: isPartial ? log : log.slice(0, -1), stream, isPartial }];
}

/** A message that is not printable is an array of its bytes, and a long one is null without `--all`. */
function readJournal(entry: LogRecord): Piece[] | undefined {
  const { MESSAGE: message, _LINE_BREAK: lineBreak, CONTAINER_PARTIAL_MESSAGE: isPiece } = entry;
  const isBytes = Array.isArray(message) && message.every(Number.isInteger);
  if (typeof message !== 'string' && message !== null && !isBytes) return undefined;
  const stream = `journal ${entry._STREAM_ID ?? entry.CONTAINER_ID}`;
  const isPartial =
    lineBreak === 'line-max' || (isPiece === 'true' && entry.CONTAINER_PARTIAL_LAST !== 'true');
  return [{ text: isBytes ? Buffer.from(message) : (message as string | null), stream, isPartial }];
}

function readCloudWatch(entry: LogRecord): Piece[] | undefined {
  const events = 'ingestionTime' in entry ? [entry] : entry.events;
  const isEvent = (event: unknown): boolean => isRecord(event) && typeof event.message === 'string';
  if (!Array.isArray(events) || events.length === 0 || !events.every(isEvent) || 'msg' in entry)
    return undefined;
  return events.map(({ message }) => ({ text: message.replace(/\r?\n$/, '') }));
}

/** Google moves a record's severity and time out of it, onto the entry. */
function readGoogle({ jsonPayload, textPayload, severity, timestamp }: LogRecord): Piece[] | undefined {
  if (typeof textPayload === 'string') return [{ text: textPayload.replace(/\r?\n$/, '') }];
  if (!isRecord(jsonPayload)) return undefined;
  const level = 'level' in jsonPayload ? undefined : (severity ?? 'DEFAULT');
  const time = 'timestamp' in jsonPayload || '@timestamp' in jsonPayload ? undefined : timestamp;
  return [{ text: JSON.stringify({ severity: level, time, ...jsonPayload }) }];
}
