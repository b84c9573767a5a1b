import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const FOLDER = join(import.meta.dirname, '../examples/failures');
const REGISTER = ['--import', '@cant/exit-handler/register'];

/** Runs each program of examples/failures, and gives its command line, its output and its exit code. */
export function runFailures(env = process.env) {
  const crashes = ['missing-file.js', 'port-in-use.js', 'child-exits.js', 'bug.js'];
  return [...crashes.map((file) => [...REGISTER, file]), ['logged.js']].map((args) => {
    const { stdout, stderr, status } = spawnSync(process.execPath, args, {
      cwd: FOLDER,
      env,
      encoding: 'utf8',
    });
    return { command: `node ${args.join(' ')}`, output: stdout + stderr, code: status };
  });
}
