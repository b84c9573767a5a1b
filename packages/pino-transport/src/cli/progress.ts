import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { escapeText } from '@cant/core/internal';
import { writeNotice } from '../output/notices.js';

const FIRST_DELAY_MS = 400;
const UPDATE_INTERVAL_MS = 100;
// A line that wrapped could not be erased with a carriage return.
const MAX_NAME_LENGTH = 40;

let isShown = false;

/** Yields a file's chunks, and keeps a line on the terminal that says how much has been read. */
export async function* withProgress(file: string, chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const name = file === '-' ? 'stdin' : escapeText(basename(file)).slice(-MAX_NAME_LENGTH);
  let due = performance.now() + FIRST_DELAY_MS;
  let read = 0;
  try {
    for await (const chunk of chunks) {
      read += chunk.length;
      if (performance.now() > due) {
        due = performance.now() + UPDATE_INTERVAL_MS;
        isShown = true;
        writeNotice(`\rReading ${name}: ${amountRead(file, read)}\x1b[K`);
      }
      yield chunk;
    }
  } finally {
    clearProgress();
  }
}

/** Erases the progress line from the terminal, if one is shown. */
export function clearProgress(): void {
  if (isShown) writeNotice('\r\x1b[K');
  isShown = false;
}

/** Returns a percentage, or the megabytes read where the size is not known. */
function amountRead(file: string, read: number): string {
  const size = file === '-' ? 0 : Number(statSync(file, { bigint: true, throwIfNoEntry: false })?.size ?? 0);
  return size >= read ? `${Math.floor((read / size) * 100)}%` : `${Math.floor(read / 1e6)} MB`;
}
