import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shell } from './processes.js';
import { ROOT } from './scratch.js';
import { programsOf } from './snippets.js';

/** The saved logs that the docs' commands read, and where each is in the repository. */
const LOGS = {
  'examples/shop.log': 'examples/shop.log',
  'examples/config.log': 'examples/config.log',
  'web-1.log.gz': 'test/cases/incident/web-1.log.gz',
  'web-2.log.gz': 'test/cases/incident/web-2.log.gz',
};

// This `npx` runs only what is installed. `prompt` prints a command, and keeps `$?` for the command to read.
const PRELUDE = `set +o pipefail; exec 2>&1
npx() { if [ "$1" = pino-cant ]; then "$@"; else "$ROOT/node_modules/.bin/$1" "\${@:2}"; fi; }
prompt() { local status=$?; printf '$ %s\\n' "$1"; return $status; }`;

/**
 * Runs the `$ ` lines of a `console` block in a new folder that holds the page's programs, and returns the block as a
 * terminal would show it. A block that uses a file in `scripts/` runs in the repository instead.
 */
export async function replay(page, transcript) {
  const commands = transcript.match(/(?<=^\$ ).*/gm);
  const script = commands.map((command) => `prompt '${command.replaceAll("'", "'\\''")}'\n${command}`);
  if (transcript.includes(' scripts/')) script.unshift('cd "$ROOT"');
  const logs = Object.entries(LOGS).map(([name, path]) => [name, readFileSync(join(ROOT, path))]);
  const files = { ...Object.fromEntries(logs), ...programsOf(page) };
  const { stdout } = await shell([PRELUDE, ...script].join('\n'), files, { env: { ROOT, TZ: 'UTC' } });
  // bash reports a command that died by SIGTERM, in words that depend on its version.
  return stdout.replace(/^Terminated\b.*\n/gm, '');
}
