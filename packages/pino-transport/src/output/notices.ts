import { writeSync } from 'node:fs';

/** Returns a function that writes a notice to stderr, unless it has already written one of the same `kind`. */
export function createNoticeWriter(): (kind: string, text: () => string) => void {
  const printedKinds = new Set<string>();
  return (kind, text) => {
    if (printedKinds.has(kind)) return;
    printedKinds.add(kind);
    writeNotice(text());
  };
}

/** Writes to stderr synchronously. Never throws. */
export function writeNotice(text: string): void {
  try {
    // Not `process.stderr`, because in a worker thread that stream loses what is written during the exit.
    writeSync(2, text);
  } catch {
    // stderr is closed, so there is nowhere to report the failure.
  }
}
