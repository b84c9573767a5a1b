// Each package runs this before it is packed or published, so that no tarball lacks its code or holds an old build.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const root = dirname(import.meta.dirname);
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

// npm passes its flags to scripts as variables, and `npm pack --dry-run` must not turn the install into a dry run.
const { npm_config_dry_run: _dryRun, npm_config_json: _json, ...env } = process.env;

function run(command) {
  // Stdout is kept for the packer, whose own output may be JSON. On Windows, npx needs a shell.
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync(join(root, 'node_modules/esbuild')))
  run(`npx --yes ${packageManager} install --frozen-lockfile`);
run(`node scripts/build.js ${process.argv[2]}`);
