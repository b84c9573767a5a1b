import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

// Inside the checkout, so that programs there find pino and our packages.
const SCRATCH = join(ROOT, '.scratch');

/** A new folder that holds these files. */
export function folderWith(files) {
  mkdirSync(SCRATCH, { recursive: true });
  return writeFiles(mkdtempSync(join(SCRATCH, 'test-')), { 'package.json': '{"type":"module"}', ...files });
}

/** Returns the folder. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** An empty folder from which no package can be found. The caller removes it. */
export function folderOutside() {
  return mkdtempSync(join(tmpdir(), 'cant-'));
}

/** vitest calls this after the last test. */
export function teardown() {
  rmSync(SCRATCH, { recursive: true, force: true });
}
