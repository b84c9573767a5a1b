import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const COMMIT = '43163fc';

/** The released `pino-cant`. It is built once, in the temporary folder, which needs git and the registry. */
export function releasedCli() {
  const cwd = join(tmpdir(), `cant-${COMMIT}`);
  if (!existsSync(join(cwd, 'packages/exit-handler/dist'))) {
    mkdirSync(cwd, { recursive: true });
    const input = execFileSync('git', ['archive', COMMIT], {
      cwd: join(import.meta.dirname, '..'),
      maxBuffer: 1e8,
    });
    execFileSync('tar', ['x'], { cwd, input });
    execFileSync('npx', ['--yes', 'pnpm', 'install', '--frozen-lockfile'], { cwd, stdio: 'ignore' });
  }
  return join(cwd, 'packages/pino-transport/bin/pino-cant.js');
}
