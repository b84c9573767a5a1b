import { resolve } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { behindLauncher, knownProgramName, mainScript } from '@cant/core/internal';

const EVAL_FLAG = /^(?:-[pe]+|--eval|--print)(?:=|$)|^-$/;
const FLAG_WITH_VALUE =
  /^(?:-[rC]|--(?:require|import|conditions|title|run|disable-warning|redirect-warnings|unhandled-rejections|env-file-if-exists|allow-fs-\w+|[\w-]*(?:loader|dir|directory|name|file|path|port|size|type|order|config|signal|interval)))$/;

let workerScript: { path?: string } | undefined;

/** Nothing where there is only the fallback, `node`. */
export function applicationName(): string | undefined {
  return knownProgramName(applicationScript);
}

/** In a worker, `process.argv[1]` is the worker's own file. */
export function applicationScript(): string | undefined {
  if (isMainThread) return mainScript();
  workerScript ??= { path: behindLauncher(scriptOf(commandLine())) };
  return workerScript.path;
}

function commandLine(): string[] {
  try {
    // Otherwise the report looks up the name of every socket's peer.
    Reflect.set(process.report, 'excludeNetwork', true);
    return (process.report.getReport() as { header: { commandLine: string[] } }).header.commandLine;
  } catch {
    return [];
  }
}

/** The first argument that is not one of Node's flags or their values. */
function scriptOf([, ...args]: string[]): string | undefined {
  for (let index = 0; index < args.length; index++) {
    const argument = args[index] as string;
    if (EVAL_FLAG.test(argument)) return undefined;
    if (!argument.startsWith('-')) return resolve(argument);
    if (FLAG_WITH_VALUE.test(argument)) index++;
  }
  return undefined;
}
