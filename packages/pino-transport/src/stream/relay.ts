import type { Formatter } from '../records/formatter.js';
import { LineSplitter, MAX_LINE_MIB } from './lines.js';
import { createNotices } from './notices.js';
import type { Output } from './output.js';

/** Bytes in, formatted records out. `name` opens its notices. */
export function createRelay(
  name: string,
  formatter: () => Formatter,
  output: Pick<Output, 'print'>,
): LineSplitter {
  const notice = createNotices();
  return new LineSplitter({
    onLine: (line) => formatter()(line, output.print),
    onOverflow(bytes: Buffer): void {
      notice(
        'length',
        () => `${name}: A line is longer than ${MAX_LINE_MIB} MiB. Such lines pass through unparsed.\n`,
      );
      output.print(bytes, false);
    },
    onWindows1252(): void {
      notice(
        'encoding',
        () =>
          `${name}: A line is not UTF-8, so it was read as Windows-1252. Name another encoding with --encoding.\n`,
      );
    },
  });
}
