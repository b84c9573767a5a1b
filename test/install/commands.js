import { spawn } from 'node:child_process';
import { once } from 'node:events';

// The package manager that runs these tests passes on settings and paths of this checkout.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(?:NODE_PATH$|p?npm_(?!config_(?:registry|cache|userconfig)))/i.test(name),
);

/** The environment of every command. Nothing but installing may contact a registry, or anyone else. */
export const ENV = {
  ...Object.fromEntries(inherited),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  YARN_ENABLE_TELEMETRY: '0',
};

/** Runs a command to its end, and returns its output and its exit status. */
export async function execute(cwd, [command, ...args], { env, input = '' } = {}) {
  const child = spawn(command, args, { cwd, env: { ...ENV, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  // A command that reads no input may have ended already.
  child.stdin.on('error', () => {}).end(input);
  const [status] = await once(child, 'close');
  return { ...output, status };
}

/** Returns the command's stdout, and throws with all of its output if it fails. */
export async function succeed(cwd, command, options) {
  const { status, stdout, stderr } = await execute(cwd, command, options);
  if (status !== 0) throw new Error(`${command.join(' ')} exited ${status}\n${stdout}${stderr}`);
  return stdout;
}
