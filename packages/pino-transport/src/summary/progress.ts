import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { escapeText } from '@cant/core/internal';
import { writeNotice } from '../output/notices.js';

const FIRST_MS = 400;
const EVERY_MS = 100;
// So that the line never wraps, which would leave its start behind.
const MAX_NAME_LENGTH = 40;

let isShown = false;

/** Passes a file's chunks on, and keeps a line on the terminal that says how far it is. */
export async function* withProgress(file: string, chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const name = file === '-' ? 'stdin' : escapeText(basename(file)).slice(-MAX_NAME_LENGTH);
  let due = performance.now() + FIRST_MS;
  let read = 0;
  try {
    for await (const chunk of chunks) {
      read += chunk.length;
      if (performance.now() > due) {
        due = performance.now() + EVERY_MS;
        isShown = true;
        writeNotice(`\rReading ${name}: ${howFar(file, read)}\x1b[K`);
      }
      yield chunk;
    }
  } finally {
    clearProgress();
  }
}

export function clearProgress(): void {
  if (isShown) writeNotice('\r\x1b[K');
  isShown = false;
}

function howFar(file: string, read: number): string {
  const size = file === '-' ? 0 : Number(statSync(file, { bigint: true, throwIfNoEntry: false })?.size ?? 0);
  return size >= read ? `${Math.floor((read / size) * 100)}%` : `${Math.floor(read / 1e6)} MB`;
}
