import { createRequire } from 'node:module';
import { exitCodeOf, formatError } from '@cant/core';
import { escapeText } from '@cant/core/internal';
import { InputError } from '../input/binary.js';
import { textOf } from '../input/bytes.js';
import { checkEncoding } from '../input/encoding.js';
import { withNotices } from '../input/line-handlers.js';
import { SavedLog } from '../input/saved-log.js';
import { type CantTransportOptions, checkOptions } from '../options.js';
import { createNotices, writeNotice } from '../output/notices.js';
import { Output } from '../output/output.js';
import { checkLevels, createLevels } from '../record/levels.js';
import { createSettings, type Host } from '../settings.js';
import { ConfigError, loadConfig } from './config-file.js';
import { type CommandLine, parseCommandLine, UsageError } from './flags.js';
import { HELP } from './help.js';
import { formatting, summarizing } from './jobs.js';

const NAME = 'pino-cant';
// sysexits.h. The usual 2 would read as ENOENT here.
const EX_USAGE = 64;
const EX_DATAERR = 65;
const OMITTED = `${NAME}: journalctl has left out a long message. Run it with --all.\n`;

const require = createRequire(import.meta.url);

try {
  await run(parseCommandLine(process.argv.slice(2)));
} catch (error) {
  if (error instanceof UsageError) refuse(`${error.message}. Try '${NAME} --help'.`, EX_USAGE);
  else if (error instanceof ConfigError) refuse(String(error), 1);
  else report(error);
}

async function run({ flags, files }: CommandLine): Promise<void> {
  if (flags.help || flags.version) {
    console.log(flags.help ? HELP.trimEnd() : require('../package.json').version);
    return;
  }
  const given = { ...(await loadConfig(flags.config)), ...flags };
  await readAll(files.length > 0 ? files : ['-'], checkUsage(given), {
    encoding: checkEncoding(given.encoding),
    isSummary: String(flags.summary) === 'true',
  });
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

async function readAll(
  files: string[],
  options: CantTransportOptions,
  { encoding, isSummary }: { encoding: string | undefined; isSummary: boolean },
): Promise<void> {
  const output = new Output(options, { onFailure: stopWriting, sharesThread: false });
  const settings = createSettings(isSummary ? { ...options, others: 'hide' } : options, {
    loadPretty,
    program: () => undefined,
    isTerminal: output.errorsGoToTerminal,
    othersGoElsewhere: output.othersGoElsewhere,
    sharesStderr: false,
  });
  const job = isSummary ? summarizing(settings, output) : formatting(settings, output);
  const notice = createNotices();
  const sink = {
    ...withNotices(NAME, job),
    send: () => output.send(),
    onOmittedMessage: () => notice('omitted', () => OMITTED),
  };
  const log = new SavedLog(sink, settings);
  // Like cat, go on to the next file after a failure.
  for (const file of files)
    await log.read(textOf(job.open(file), encoding)).catch((error) => reportInput(error, file));
  job.finish();
  await output.close();
}

function reportInput(error: unknown, file: string): void {
  const action = `read ${file === '-' ? 'stdin' : `'${file}'`}`;
  if (error instanceof InputError) refuse(`Unable to ${action}: ${error.message}`, EX_DATAERR);
  else report(error, Object(error).path ? undefined : action);
}

/** If it fails to load, the records that need it come out raw, and that must not pass unexplained. */
function loadPretty(): ReturnType<Host['loadPretty']> {
  try {
    return require('pino-pretty');
  } catch (error) {
    if (!process.exitCode) report(error, 'load pino-pretty');
    throw error;
  }
}

function stopWriting(error: unknown): never {
  // With EPIPE the reader has seen all it wants, as under `| head`.
  if (Object(error).code !== 'EPIPE') report(error, 'write the output');
  process.exit();
}

function report(error: unknown, unableTo?: string): void {
  writeNotice(formatError(error, { program: NAME, unableTo, backtrace: 'never' }));
  process.exitCode = exitCodeOf(error);
}

function refuse(message: string, exitCode: number): void {
  writeNotice(`${NAME}: ${escapeText(message)}\n`);
  process.exitCode = exitCode;
}
