// Runs each program of examples/failures, and shows its command line, its output and its exit code.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const REGISTER = ['--import', '@cant/exit-handler/register'];
const CRASHES = ['missing-file.js', 'port-in-use.js', 'child-exits.js', 'bug.js'];

const colors = process.stdout.isTTY && !process.env.NO_COLOR ? { FORCE_COLOR: '1' } : {};
for (const args of [...CRASHES.map((file) => [...REGISTER, file]), ['logged.js']]) {
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd: join(import.meta.dirname, '../examples/failures'),
    env: { ...process.env, ...colors },
    encoding: 'utf8',
  });
  console.log(`\n$ node ${args.join(' ')}\n${stdout}${stderr}(exit ${status})`);
}
