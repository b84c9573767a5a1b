import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { knownProgramName, mainScript, scriptBehindPm2 } from '@cant/core/internal';

const EVAL_FLAG = /^(?:-[pe]+|--eval|--print)(?:=|$)|^-$/;
// Flags whose value can be a file, which could be mistaken for the script: `-r dotenv/config`, `--env-file .env`.
const FLAG_WITH_PATH =
  /^(?:-[rC]|--(?:require|import|conditions|title|redirect-warnings|env-file-if-exists|allow-fs-(?:read|write)|openssl-config))$/;
const FLAG_NAMED_FOR_PATH = /^--[\w-]*(?:loader|dir|directory|file|path)$/;

// Cached, even when there is no script, because reading the command line in a worker is slow.
let workerScript: { path?: string } | undefined;

/** Returns the program's name, or undefined when none was set and there is no main script. */
export function applicationName(): string | undefined {
  return knownProgramName(applicationScript);
}

/** Returns the main script's path. A worker reads the command line, since its `process.argv[1]` is its own file. */
export function applicationScript(): string | undefined {
  if (isMainThread) return mainScript();
  // `scriptBehindPm2` finds the application's script when the command line names pm2's wrapper.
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

/** Returns the first argument that is not one of Node's flags or their values. */
function scriptInCommandLine([, ...args]: string[]): string | undefined {
  for (let index = 0; index < args.length; index++) {
    const argument = args[index] as string;
    if (EVAL_FLAG.test(argument)) return undefined;
    if (FLAG_WITH_PATH.test(argument) || FLAG_NAMED_FOR_PATH.test(argument)) index++;
    else if (!argument.startsWith('-')) {
      const mayBeValue = /^-[^=]*$/.test(args[index - 1] ?? '') && index < args.length - 1;
      if (!mayBeValue || isScript(resolve(argument))) return resolve(argument);
    }
  }
  return undefined;
}

/** Whether an argument is a script, and not the value of an unknown flag, as in `--report-signal SIGUSR2`. */
function isScript(path: string): boolean {
  // The extension is enough, because the program may have changed its directory, so that the path no longer exists.
  return /\.[cm]?[jt]sx?$/.test(path) || existsSync(path) || existsSync(`${path}.js`);
}
