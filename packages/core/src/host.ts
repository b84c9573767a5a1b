// All that core asks of its host. Each answer has a fallback, since a browser has no `process`.

interface Builtins {
  crypto: typeof import('node:crypto');
  fs: typeof import('node:fs');
  module: typeof import('node:module');
  path: typeof import('node:path');
  os: { constants: Record<'errno' | 'signals', Record<string, number>> };
  util: { getSystemErrorMap?(): Map<number, [name: string, text: string]> };
  worker_threads: {
    getEnvironmentData(key: string): unknown;
    setEnvironmentData(key: string, value: string): void;
  };
}

export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as Builtins[Name] | undefined;
}

export function workingDirectory(): string | undefined {
  return ask(() => process.cwd());
}

export function mainScript(): string | undefined {
  // Under `node -e`, argv[1] is the user's first argument.
  return ask(() => ('_eval' in process ? undefined : behindLauncher(process.argv[1])));
}

/** pm2 starts its own wrapper. The variable alone would not do: the application's children inherit it. */
export function behindLauncher(script: string | undefined): string | undefined {
  return script && /ProcessContainer\w*\.js$/.test(script) ? (process.env.pm_exec_path ?? script) : script;
}

export function isVerbose(): boolean {
  return ask(() => process.env.CANT_VERBOSE) === '1';
}

export function writeToStderr(text: string): void {
  // console.error, unlike process.stderr.write, survives a closed pipe and exists in a browser.
  console.error('%s', text.replace(/\n$/, ''));
}

/** A directory can be deleted under a process, and Deno throws for a permission it lacks. */
export function ask<Answer>(question: () => Answer): Answer | undefined {
  try {
    return question();
  } catch {
    return undefined;
  }
}
