// Core needs no logger and no handler.
import * as fs from 'node:fs';
import { attempt, exitCodeOf, fatal, formatError } from '@cant/core';

const { renameSync } = fatal(fs, ['renameSync']);

const result = attempt(() => renameSync('draft.txt', 'final.txt'));
if (!result.ok) {
  process.stderr.write(formatError(result.error));
  process.exitCode = exitCodeOf(result.error);
}
