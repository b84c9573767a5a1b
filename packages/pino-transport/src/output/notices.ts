import { writeSync } from 'node:fs';

/** Makes a function that writes each kind of notice to stderr once. */
export function createNotices(): (kind: string, text: () => string) => void {
  const given = new Set<string>();
  return (kind, text) => {
    if (given.has(kind)) return;
    given.add(kind);
    writeNotice(text());
  };
}

export function writeNotice(text: string): void {
  try {
    // A worker's `process.stderr` delivers nothing at exit.
    writeSync(2, text);
  } catch {
    // With stderr gone too, there is nobody left to tell.
  }
}
