import { createNotices } from '../output/notices.js';
import type { Settings } from '../settings.js';
import { type LineHandlers, MAX_LINE_MIB } from './lines.js';
import { routineLine } from './routine-line.js';

/** Where lines go. */
export type LineSink = Pick<LineHandlers, 'onLine' | 'onOverflow'>;

/** Adds the notices about odd lines. `name` opens them. */
export function withNotices(name: string, sink: LineSink): LineHandlers {
  const notice = createNotices();
  return {
    onLine: sink.onLine,
    onOverflow(bytes: Buffer): void {
      notice(
        'length',
        () => `${name}: A line is longer than ${MAX_LINE_MIB} MiB. Such lines pass through unparsed.\n`,
      );
      sink.onOverflow(bytes);
    },
    onWindows1252(): void {
      notice(
        'encoding',
        () =>
          `${name}: A line is not UTF-8, so it was read as Windows-1252. Name another encoding with --encoding.\n`,
      );
    },
  };
}

/** Where only errors are shown, the other records need not be parsed. */
export function skippedLines(settings: Settings): LineHandlers['skipped'] {
  const pattern = settings.others === 'hide' ? routineLine(settings) : undefined;
  return pattern && { pattern, count: 0 };
}
