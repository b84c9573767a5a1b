import { builtin, mainScript } from './host.js';

const PROGRAM_NAME: unique symbol = Symbol.for('cant.programName');
const shared = globalThis as { [PROGRAM_NAME]?: string };

/**
 * Sets the name that opens each line, as assigning to Perl's `$0` does.
 * Worker threads started afterwards, such as a pino transport's, inherit it.
 */
export function setProgramName(name: string): void {
  if (typeof name !== 'string') throw new TypeError('The program name must be a string');
  shared[PROGRAM_NAME] = name;
  builtin('worker_threads')?.setEnvironmentData('cant.programName', name);
}

/** The name given to `setProgramName`, else the script's base name, else `node`. */
export function programName(): string {
  return knownProgramName(mainScript) ?? 'node';
}

export function knownProgramName(script: () => string | undefined): string | undefined {
  const chosen = shared[PROGRAM_NAME] ?? builtin('worker_threads')?.getEnvironmentData('cant.programName');
  return (chosen as string | undefined) || script()?.split(/[\\/]/).pop() || undefined;
}
