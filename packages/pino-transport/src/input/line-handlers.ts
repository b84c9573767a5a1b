import { createNotices } from '../output/notices.js';
import { timeOf } from '../record/time.js';
import type { Settings } from '../settings.js';
import { type LineHandlers, MAX_LINE_MIB } from './lines.js';
import { routineLine } from './routine-line.js';

const ZERO = 48;

/** Where lines go. */
export type LineSink = Pick<LineHandlers, 'onLine' | 'onOverflow' | 'skip'>;

/** Makes a function that adds the notices about odd lines to a sink. Each is given once, and `name` opens it. */
export function createLineNotices(name: string): (sink: LineSink) => LineHandlers {
  const notice = createNotices();
  const tooLong = `${name}: A line is longer than ${MAX_LINE_MIB} MiB. Such lines pass through unparsed.\n`;
  const notUtf8 = `${name}: A line is not UTF-8, so it was read as Windows-1252. Name another encoding with --encoding.\n`;
  return (sink) => ({
    onLine: sink.onLine,
    skip: sink.skip,
    onOverflow(bytes: Buffer): void {
      notice('length', () => tooLong);
      sink.onOverflow(bytes);
    },
    onWindows1252: () => notice('encoding', () => notUtf8),
  });
}

/** Where only errors are shown, the other records need not be parsed. `onSkipped` gets the time of each. */
export function routineSkipper(
  settings: Settings,
  onSkipped?: (time: number | undefined) => void,
): LineHandlers['skip'] {
  const pattern = settings.others === 'hide' ? routineLine(settings, onSkipped !== undefined) : undefined;
  if (!pattern) return undefined;
  const beforeTime = `,"${settings.timestampKey}":`.length;
  return (bytes, start) => {
    pattern.lastIndex = start;
    if (!pattern.test(bytes)) return undefined;
    onSkipped?.(timeAt(bytes, bytes.indexOf(',', start) + beforeTime));
    return pattern.lastIndex;
  };
}

/** Digit by digit, since slicing and converting a number takes as long as checking its whole line. */
function timeAt(bytes: string, start: number): number | undefined {
  if (bytes[start] === '"') return timeOf(bytes.slice(start + 1, bytes.indexOf('"', start + 1)));
  let number = 0;
  for (let at = start; isDigit(bytes.charCodeAt(at)); at++)
    number = number * 10 + (bytes.charCodeAt(at) - ZERO);
  return timeOf(number);
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}
