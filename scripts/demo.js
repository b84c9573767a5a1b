// Runs each program of examples/failures, and then summarises an incident. Each shows its command line and exit code.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const REGISTER = ['--import', '@cant/exit-handler/register'];
const CRASHES = ['missing-file.js', 'port-in-use.js', 'child-exits.js', 'bug.js'];
const CLI = join(import.meta.dirname, '../packages/pino-transport/bin/pino-cant.js');
const SUMMARY = ['--summary', 'web-1.log.gz', 'web-2.log.gz'];

const colors = process.stdout.isTTY && !process.env.NO_COLOR ? { FORCE_COLOR: '1' } : {};

function show(command, args, folder, env) {
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd: join(import.meta.dirname, '..', folder),
    env: { ...process.env, ...colors, ...env },
    encoding: 'utf8',
  });
  console.log(`\n$ ${command}\n${stdout}${stderr}(exit ${status})`);
}

for (const args of [...CRASHES.map((file) => [...REGISTER, file]), ['logged.js']])
  show(`node ${args.join(' ')}`, args, 'examples/failures');
// In the zone that the docs tell its times in.
show(`pino-cant ${SUMMARY.join(' ')}`, [CLI, ...SUMMARY], 'test/cases/incident', { TZ: 'UTC' });
