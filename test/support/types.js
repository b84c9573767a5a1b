import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './scratch.js';

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');

export const TYPE_SETUPS = [
  ['nodenext', 'consumer.mts', ['--module', 'nodenext']],
  ['nodenext, as CommonJS', 'consumer.cts', ['--module', 'nodenext']],
  ['node16, as CommonJS', 'consumer.cts', ['--module', 'node16']],
  ['bundler', 'consumer.ts', ['--module', 'preserve', '--moduleResolution', 'bundler']],
];

/** Compiles test/types/consumer.ts in a project's folder. */
export function compileConsumer(cwd, file, flags, rename = String) {
  writeFileSync(join(cwd, file), rename(readFileSync(join(ROOT, 'test/types/consumer.ts'), 'utf8')));
  const args = [TSC, '--noEmit', '--strict', '--target', 'es2023', '--types', 'node', ...flags, file];
  const { stdout, status } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return { stdout, status };
}
