import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { knownProgramName, mainScript, scriptBehindPm2 } from '@cant/core/internal';

// Matches an argument with which Node runs no script file: `-e`, `-p`, their long forms, or `-` for stdin.
const EVAL_FLAG = /^(?:-[pe]+|--eval|--print)(?:=|$)|^-$/;
// Matches Node's flags whose value could be mistaken for the script, as in `-r dotenv/config`.
const FLAG_WITH_VALUE =
  /^(?:-[rC]|--(?:require|import|conditions|title|redirect-warnings|env-file-if-exists|allow-fs-(?:read|write)|openssl-config))$/;
// Matches further flags of that kind by the last word of their names, as in `--env-file .env`.
const FLAG_WITH_PATH_SUFFIX = /^--[\w-]*(?:loader|dir|directory|file|path)$/;

// Cached, even when there is no script, because reading the command line in a worker is slow.
let workerScript: { path?: string } | undefined;

/** Returns the name given to @cant/core's `setProgramName`, or else the main script's base name, or else undefined. */
export function applicationName(): string | undefined {
  return knownProgramName(applicationScript);
}

/** Returns the main script's path. A worker reads the command line, since its `process.argv[1]` is its own file. */
export function applicationScript(): string | undefined {
  if (isMainThread) return mainScript();
  // Under pm2, the command line names pm2's wrapper script. `scriptBehindPm2` then gives the application's instead.
  workerScript ??= { path: scriptBehindPm2(scriptInCommandLine(commandLine())) };
  return workerScript.path;
}

/** Returns the process's command line from its diagnostic report, or an empty array if there is no report. */
function commandLine(): string[] {
  try {
    // Without this setting, the report does a slow DNS lookup for every open socket.
    Reflect.set(process.report, 'excludeNetwork', true);
    return (process.report.getReport() as { header: { commandLine: string[] } }).header.commandLine;
  } catch {
    return [];
  }
}

/**
 * Returns the absolute path of the first argument that is not one of Node's flags or their values. Returns undefined if
 * Node was given no script, as with `node -e`.
 */
function scriptInCommandLine([, ...args]: string[]): string | undefined {
  for (let index = 0; index < args.length; index++) {
    const argument = args[index] as string;
    if (EVAL_FLAG.test(argument)) return undefined;
    if (FLAG_WITH_VALUE.test(argument) || FLAG_WITH_PATH_SUFFIX.test(argument)) index++;
    else if (!argument.startsWith('-')) {
      const mayBeValue = /^-[^=]*$/.test(args[index - 1] ?? '') && index < args.length - 1;
      if (!mayBeValue || isScript(resolve(argument))) return resolve(argument);
    }
  }
  return undefined;
}

/** Whether an argument is a script, and not the value of an unknown flag, as in `--report-signal SIGUSR2`. */
function isScript(path: string): boolean {
  // A script's extension is enough, because after `process.chdir` a relative path may not resolve to the file.
  return /\.[cm]?[jt]sx?$/.test(path) || existsSync(path) || existsSync(`${path}.js`);
}
