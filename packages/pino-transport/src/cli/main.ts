import { createRequire } from 'node:module';
import { isatty } from 'node:tty';
import { type CantTransportOptions, checkOptions, warnAboutUnknownOptions } from '../options.js';
import { Output } from '../output/output.js';
import { checkLevels, createLevels } from '../record/levels.js';
import { createSettings, type Host } from '../settings.js';
import { readCommandOptions } from './command-options.js';
import { ConfigError, loadConfig } from './config-file.js';
import { type CommandLine, parseCommandLine, UsageError } from './flags.js';
import { helpText } from './help.js';
import { formattingMode, reportingMode } from './modes.js';
import { readFiles } from './read-files.js';
import { COMMAND_NAME, EX_USAGE, failWith, printNotice, reportError } from './stderr.js';

const END_OF_INPUT = process.platform === 'win32' ? 'Ctrl-Z and Enter' : 'Ctrl-D';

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
  const given = { ...config, ...flags };
  const options = checkUsage(given);
  const command = readCommandOptions(commandLine, given.encoding);

  const output = new Output(options, {
    onFailure: (error) => stopWriting(error, command.setsExitCode),
    sharesThread: false,
  });
  const settings = createSettings(command.isSummary ? { ...options, others: 'hide' } : options, {
    loadPretty,
    program: () => undefined,
    isTerminal: output.errorsGoToTerminal,
    othersGoElsewhere: output.othersGoElsewhere,
    sharesStderr: false,
  });
  const mode = (command.isSummary ? reportingMode : formattingMode)(command, settings, output);
  if (commandLine.files.length === 0 && isatty(0))
    printNotice(`Reading stdin. End it with ${END_OF_INPUT}, or see '${COMMAND_NAME} --help'.`);
  await readFiles(command, mode, settings, output);
  mode.finish();
  await output.close();
}

function checkUsage(given: CantTransportOptions): CantTransportOptions {
  try {
    const options = checkOptions(given);
    const { minimumLevel, errorLevel } = options;
    checkLevels(createLevels(options), { minimumLevel, errorLevel });
    return options;
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** If pino-pretty fails to load, the formatter prints records raw. This reports why, once. */
function loadPretty(): ReturnType<Host['loadPretty']> {
  try {
    return require('pino-pretty');
  } catch (error) {
    if (!process.exitCode) reportError(error, 'load pino-pretty');
    throw error;
  }
}

function stopWriting(error: unknown, setsExitCode: boolean): void {
  // EPIPE means that the reader has seen all it wants, as with `| head`. --fail and --gate must still read the rest.
  const hasReaderLeft = Object(error).code === 'EPIPE';
  if (hasReaderLeft && setsExitCode) return;
  if (!hasReaderLeft) reportError(error, 'write the output');
  process.exit();
}
