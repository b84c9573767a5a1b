import { createNotices } from '../output/notices.js';
import { timeOf } from '../record/time.js';
import type { Settings } from '../settings.js';
import { type LineHandlers, MAX_LINE_MIB } from './lines.js';
import { routineLine } from './routine-line.js';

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
  return (bytes, start) => {
    pattern.lastIndex = start;
    if (!onSkipped) return pattern.test(bytes) ? pattern.lastIndex : undefined;
    const time = pattern.exec(bytes)?.[1];
    if (time === undefined) return undefined;
    onSkipped(timeOf(time.startsWith('"') ? time.slice(1, -1) : Number(time)));
    return pattern.lastIndex;
  };
}
