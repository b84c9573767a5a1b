import { builtinModule, mainScript } from './host.js';

// The name is kept on `globalThis`, so that two copies of core in one process share it.
const PROGRAM_NAME: unique symbol = Symbol.for('cant.programName');
const shared = globalThis as { [PROGRAM_NAME]?: string };

/**
 * Sets the program name that starts each line, in place of the main script's name, like assigning to Perl's `$0`.
 * Worker threads started afterwards, such as a pino transport's, inherit it.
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

/** Returns the name given to `setProgramName`, or else the base name of the path from `script`, or else undefined. */
export function knownProgramName(script: () => string | undefined): string | undefined {
  const chosen =
    shared[PROGRAM_NAME] ?? builtinModule('worker_threads')?.getEnvironmentData('cant.programName');
  return (chosen as string | undefined) || script()?.split(/[\\/]/).pop() || undefined;
}
