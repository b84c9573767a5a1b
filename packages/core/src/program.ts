import { builtinModule, mainScript } from './host.js';

// The name is kept on `globalThis`, so that two copies of this package in one process share it.
const PROGRAM_NAME: unique symbol = Symbol.for('cant.programName');
const shared = globalThis as { [PROGRAM_NAME]?: string };

/**
 * Sets the program name that starts each error's line, such as a warning from `wcant()`. The default is the main
 * script's name. Worker threads started afterwards, such as a pino transport's, inherit the name. This is like
 * assigning to Perl's `$0`.
 *
 * @example
 * setProgramName('backup');
 * wcant('find the disk'); // backup: Unable to find the disk at app.js line 2
 */
export function setProgramName(name: string): void {
  if (typeof name !== 'string') throw new TypeError('The program name must be a string');
  shared[PROGRAM_NAME] = name;
  builtinModule('worker_threads')?.setEnvironmentData('cant.programName', name);
}

/** Returns the name given to `setProgramName`, or else the main script's base name, or else `node`. */
export function programName(): string {
  return knownProgramName(mainScript) ?? 'node';
}

/** Returns the name given to `setProgramName`, or else the base name of `getScriptPath()`, or else undefined. */
export function knownProgramName(getScriptPath: () => string | undefined): string | undefined {
  const chosenName =
    shared[PROGRAM_NAME] ?? builtinModule('worker_threads')?.getEnvironmentData('cant.programName');
  return (chosenName as string | undefined) || getScriptPath()?.split(/[\\/]/).pop() || undefined;
}
