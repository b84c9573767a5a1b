// The entry point of the `pino-cant` command. It reads the flags and the config file, and then the logs.

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { isatty } from 'node:tty';
import { pathToFileURL } from 'node:url';
import { reasonOf } from '@cant/core';
import { type CantTransportOptions, checkOptions, warnAboutUnknownOptions } from '../options.js';
import { Output } from '../output/output.js';
import { checkLevels, createLevels } from '../record/levels.js';
import { isJsonObject } from '../record/record.js';
import { createSettings, type Environment } from '../settings.js';
import { readCommandOptions } from './command-options.js';
import { type CommandLine, parseCommandLine, UsageError } from './flags.js';
import { helpText } from './help.js';
import { formattingMode, reportingMode } from './modes.js';
import { readFiles } from './read-files.js';
import { COMMAND_NAME, EX_USAGE, failWith, printNotice, reportError } from './stderr.js';

// The files that pino-pretty looks for, in the same order
const CONFIG_FILES = [
  'pino-pretty.config.cjs',
  'pino-pretty.config.js',
  '.pino-prettyrc',
  '.pino-prettyrc.json',
];

/** A config file that cannot be used. The messages start as pino-pretty's do, for scripts that look for them. */
class ConfigError extends Error {}

const END_OF_INPUT_KEYS = process.platform === 'win32' ? 'Ctrl-Z and Enter' : 'Ctrl-D';

const require = createRequire(import.meta.url);

try {
  await run(parseCommandLine(process.argv.slice(2)));
} catch (error) {
  if (error instanceof UsageError) failWith(`${error.message}. Try '${COMMAND_NAME} --help'.`, EX_USAGE);
  else if (error instanceof ConfigError) failWith(String(error), 1);
  else reportError(error);
}

async function run(commandLine: CommandLine): Promise<void> {
  const { flags } = commandLine;
  if (flags.help || flags.version) {
    console.log(flags.help ? helpText() : require('../package.json').version);
    return;
  }
  const config = await loadConfig(flags.config);
  warnAboutUnknownOptions(config, `${COMMAND_NAME}'s config file`, ['encoding']);
  const rawOptions = { ...config, ...flags };
  const options = checkTransportOptions(rawOptions);
  const command = readCommandOptions(commandLine, rawOptions.encoding);

  const output = new Output(options, {
    onFailure: (error) => handleWriteFailure(error, command.failsOnErrors),
    sharesThread: false,
  });
  const settings = createSettings(command.isSummary ? { ...options, others: 'hide' } : options, {
    loadPretty,
    defaultProgramName: () => undefined,
    errorsGoToTerminal: output.errorsGoToTerminal,
    othersAreRedirected: output.othersAreRedirected,
    errorsGoToStderr: false,
  });
  const mode = (command.isSummary ? reportingMode : formattingMode)(command, settings, output);
  if (commandLine.files.length === 0 && isatty(0))
    printNotice(`Reading stdin. End it with ${END_OF_INPUT_KEYS}, or see '${COMMAND_NAME} --help'.`);
  await readFiles(command, mode, settings, output);
  mode.finish();
  await output.close();
}

/** Returns the options in the file that --config names, or else in the first of CONFIG_FILES that exists. */
async function loadConfig(configFlag: unknown): Promise<Record<string, unknown>> {
  const file = typeof configFlag === 'string' ? configFlag : CONFIG_FILES.find((name) => existsSync(name));
  if (file === undefined) return {};
  const config = await readConfigFile(file).catch((error) => {
    throw new ConfigError(`Failed to load runtime configuration file: ${file}: ${reasonOf(error)}`);
  });
  if (isJsonObject(config)) return config;
  throw new ConfigError(`Invalid runtime configuration file: ${file}: it does not hold an object`);
}

async function readConfigFile(file: string): Promise<unknown> {
  // This comes before `import()`, so that a missing JavaScript file fails with ENOENT like any other.
  const text = readFileSync(file, 'utf8');
  if (/\.[cm]?js$/.test(file)) return (await import(pathToFileURL(resolve(file)).href)).default;
  const { default: stripJsonComments } = await import('strip-json-comments');
  return JSON.parse(stripJsonComments(text.replace(/^\ufeff/, '')));
}

/** Checks and returns the options that the command shares with the pino transport. A bad one throws a UsageError. */
function checkTransportOptions(rawOptions: CantTransportOptions): CantTransportOptions {
  try {
    const options = checkOptions(rawOptions);
    const { minimumLevel, errorLevel } = options;
    checkLevels(createLevels(options), { minimumLevel, errorLevel });
    return options;
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** Loads pino-pretty. A failure is reported and rethrown, and the caller then prints the record unformatted. */
function loadPretty(): ReturnType<Environment['loadPretty']> {
  try {
    return require('pino-pretty');
  } catch (error) {
    // Later records try to load it again. `reportError` sets `process.exitCode`, so the failure is printed only once.
    if (!process.exitCode) reportError(error, 'load pino-pretty');
    throw error;
  }
}

/**
 * Reports a failure to write the output, and exits. EPIPE is not reported, since it only means that a reader such as
 * `head` has exited. After EPIPE, `failsOnErrors` keeps the command running, as its exit code depends on the whole log.
 */
function handleWriteFailure(error: unknown, failsOnErrors: boolean): void {
  const hasReaderLeft = Object(error).code === 'EPIPE';
  if (hasReaderLeft && failsOnErrors) return;
  if (!hasReaderLeft) reportError(error, 'write the output');
  process.exit();
}
