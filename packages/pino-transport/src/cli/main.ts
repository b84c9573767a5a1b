import { createReadStream } from 'node:fs';
import { createRequire } from 'node:module';
import { isatty } from 'node:tty';
import { exitCodeOf, formatError } from '@cant/core';
import { escapeText } from '@cant/core/internal';
import { type CantTransportOptions, checkOptions } from '../options.js';
import { createFormatter } from '../records/formatter.js';
import { checkLevels, createLevels } from '../records/read/levels.js';
import { createSettings, type Host } from '../records/settings.js';
import { descriptorStats } from '../stream/descriptor-stats.js';
import { writeNotice } from '../stream/notices.js';
import { Output } from '../stream/output.js';
import { createRelay } from '../stream/relay.js';
import { ConfigError, loadConfig } from './config-file.js';
import { asUtf8, checkEncoding } from './encoding.js';
import { type CommandLine, parseCommandLine, UsageError } from './flags.js';
import { HELP } from './help.js';

const NAME = 'pino-cant';
// sysexits.h. The usual 2 would read as ENOENT here.
const EX_USAGE = 64;
// Fewer reads are faster, up to the size at which a chunk's text no longer dies young.
const FILE_CHUNK_BYTES = 120 * 1024;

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
  await relay(files.length > 0 ? files : ['-'], checkUsage(given), checkEncoding(given.encoding));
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

async function relay(
  files: string[],
  options: CantTransportOptions,
  encoding: string | undefined,
): Promise<void> {
  const output = new Output(options, { onFailure: stopWriting, sharesThread: false });
  const format = createFormatter(
    createSettings(options, {
      loadPretty,
      program: () => undefined,
      isTerminal: output.errorsGoToTerminal,
      othersGoElsewhere: output.othersGoElsewhere,
      sharesStderr: false,
    }),
  );
  const lines = createRelay(NAME, () => format, output);
  for (const file of files) {
    let failure: unknown;
    try {
      for await (const chunk of asUtf8(open(file), encoding)) {
        lines.push(chunk);
        output.send();
      }
    } catch (error) {
      failure = error;
    }
    lines.end();
    output.send();
    // Like cat, go on to the next file.
    if (failure)
      report(failure, Object(failure).path ? undefined : `read ${file === '-' ? 'stdin' : `'${file}'`}`);
  }
  await output.close();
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

function open(file: string): AsyncIterable<Buffer> {
  if (file !== '-') return createReadStream(file, { highWaterMark: FILE_CHUNK_BYTES });
  const stdin = descriptorStats(0);
  // `process.stdin` would take a directory for an empty file.
  if (stdin.isFile() || stdin.isDirectory()) {
    return createReadStream('', { fd: 0, autoClose: false, highWaterMark: FILE_CHUNK_BYTES });
  }
  // Ctrl-C reaches the whole pipeline, and the program before us still has its last words to log.
  if (!isatty(0)) process.once('SIGINT', () => {});
  return process.stdin;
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
