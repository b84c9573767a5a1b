import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, ROOT } from './scratch.js';

export const CLI = join(ROOT, 'packages/pino-transport/bin/pino-cant.js');

// Long enough for a busy machine. A process that hangs shows as SIGKILL.
const HANG_MS = 45_000;

export function startCommand(command, args, { cwd, env, input } = {}) {
  // In a group of its own, so that a pipeline that hangs is ended whole.
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, detached: true });
  const timer = setTimeout(() => process.kill(-child.pid, 'SIGKILL'), HANG_MS);
  child.on('close', () => clearTimeout(timer));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.on('error', () => {});
  if (input !== undefined) child.stdin.end(input);
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const done = once(child, 'close').then(([code, signal]) => ({ ...output, code, signal, read }));
  async function printed(text) {
    while (!output.stdout.includes(text)) {
      const ended = await Promise.race([once(child.stdout, 'data').then(() => undefined), done]);
      if (ended && !ended.stdout.includes(text))
        throw new Error(`It ended before printing ${text}: ${ended.stderr}`);
    }
    return output.stdout;
  }
  return { child, done, printed };
}

/** Starts `source` as app.js. Its first line is line 1, even after a template's opening newline. */
export function start(source, { name = 'app.js', files, flags = [], ...options } = {}) {
  const cwd = folderWith({ [name]: source.replace(/^\n/, ''), ...files });
  return startCommand(process.execPath, [...flags, name], { cwd, ...options });
}

export function run(source, options) {
  return start(source, options).done;
}

/** Runs a bash script beside these files, for real pipes and redirections. It has `node` and `pino-cant`. */
export function shell(script, files, options) {
  const prelude = `set -o pipefail; node() { "$NODE" "$@"; }; pino-cant() { "$NODE" "$CLI" "$@"; }`;
  const env = { NODE: process.execPath, CLI, ...options?.env };
  return startCommand('bash', ['-c', `${prelude}\n${script}`], { cwd: folderWith(files), ...options, env })
    .done;
}

export function cli(args, input, { files, ...options } = {}) {
  return startCommand(process.execPath, [CLI, ...args], {
    cwd: folderWith(files),
    input: input ?? '',
    ...options,
  }).done;
}
