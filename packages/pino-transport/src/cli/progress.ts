import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { escapeText } from '@cant/core/internal';
import { writeNotice } from '../output/notices.js';

const FIRST_DELAY_MS = 400;
const UPDATE_INTERVAL_MS = 100;
// A longer file name is cut, because a carriage return cannot erase a progress line that has wrapped.
const MAX_NAME_LENGTH = 40;
const ERASE_TO_LINE_END = '\x1b[K';

let isShown = false;

/** Yields the chunks of `file`. After FIRST_DELAY_MS, a line on stderr shows how much has been read, until the end. */
export async function* withProgress(file: string, chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const name = file === '-' ? 'stdin' : escapeText(basename(file)).slice(-MAX_NAME_LENGTH);
  let nextUpdateAt = performance.now() + FIRST_DELAY_MS;
  let bytesRead = 0;
  try {
    for await (const chunk of chunks) {
      bytesRead += chunk.length;
      if (performance.now() > nextUpdateAt) {
        nextUpdateAt = performance.now() + UPDATE_INTERVAL_MS;
        isShown = true;
        writeNotice(`\rReading ${name}: ${amountRead(file, bytesRead)}${ERASE_TO_LINE_END}`);
      }
      yield chunk;
    }
  } finally {
    clearProgress();
  }
}

/** Erases the progress line from the terminal, if one is shown. */
export function clearProgress(): void {
  if (isShown) writeNotice(`\r${ERASE_TO_LINE_END}`);
  isShown = false;
}

/** Returns a percentage, or the megabytes read where the size is not known. */
function amountRead(file: string, bytesRead: number): string {
  const size = file === '-' ? 0 : Number(statSync(file, { bigint: true, throwIfNoEntry: false })?.size ?? 0);
  return size >= bytesRead ? `${Math.floor((bytesRead / size) * 100)}%` : `${Math.floor(bytesRead / 1e6)} MB`;
}
