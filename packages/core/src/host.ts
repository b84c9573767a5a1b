// Core's access to Node's APIs. Core also runs in browsers, so it must not assume that `process` exists.

interface Builtins {
  crypto: typeof import('node:crypto');
  fs: typeof import('node:fs');
  path: typeof import('node:path');
  os: { constants: Record<'errno' | 'signals', Record<string, number>> };
  util: { getSystemErrorMap?(): Map<number, [name: string, text: string]> };
  worker_threads: {
    getEnvironmentData(key: string): unknown;
    setEnvironmentData(key: string, value: string): void;
  };
}

/** Returns a built-in module of Node's, or undefined outside Node. An `import` would break browser bundles. */
export function builtinModule<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as Builtins[Name] | undefined;
}

/** Returns the working directory, or undefined if it has been deleted or Deno lacks the permission to read it. */
export function workingDirectory(): string | undefined {
  return tryOrUndefined(() => process.cwd());
}

/** Returns the path of the script that Node was started with, or undefined if there is none. */
export function mainScript(): string | undefined {
  // Under `node -e`, which sets `process._eval`, there is no script, and argv[1] is the user's first argument.
  return tryOrUndefined(() => ('_eval' in process ? undefined : scriptBehindPm2(process.argv[1])));
}

/**
 * Returns the application's script (`pm_exec_path`) if `script` is pm2's wrapper, and otherwise `script`. Needs Node.
 * `script` is tested because the application's child processes inherit that environment variable too.
 */
export function scriptBehindPm2(script: string | undefined): string | undefined {
  return script && /ProcessContainer\w*\.js$/.test(script) ? (process.env.pm_exec_path ?? script) : script;
}

/** Whether `CANT_VERBOSE=1` is set. */
export function isVerbose(): boolean {
  return tryOrUndefined(() => process.env.CANT_VERBOSE) === '1';
}

/** Writes the text to stderr, ending in a newline. */
export function writeToStderr(text: string): void {
  // console.error, unlike process.stderr.write, survives a closed pipe and exists in a browser.
  console.error('%s', text.replace(/\n$/, ''));
}

/** Returns the result of `callback`, or undefined if it throws. */
export function tryOrUndefined<Result>(callback: () => Result): Result | undefined {
  try {
    return callback();
  } catch {
    return undefined;
  }
}
