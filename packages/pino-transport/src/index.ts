import type { Duplex } from 'node:stream';
import { isatty } from 'node:tty';
import pinoPretty from 'pino-pretty';
import { createFormatter } from './formatter.js';
import { cantLoggerOptions } from './logger/logger-options.js';
import { withCant } from './logger/with-cant.js';
import { type CantTransportOptions, checkOptions, warnAboutUnknownOptions } from './options.js';
import { checkLevels } from './record/levels.js';
import { isJsonObject } from './record/record.js';
import { createSettings, type Environment } from './settings.js';
import { applicationName, applicationScript } from './stream/application-name.js';
import { TransportStream } from './stream/transport-stream.js';

export type { CantLoggerOptions } from './logger/logger-options.js';
export type {
  CantTransportOptions,
  CantTransportOptions as PrettyOptions,
  DestinationOption,
} from './options.js';
// These two configure the pino logger, whereas `build` formats its output. `pino(withCant(options))` extends pino's
// options so that an error is logged with its causes, under any key. `cantLoggerOptions()` returns only `serializers`
// and `mixin`, to spread into pino's options. They keep the causes of an error under `err` or `error`.
export { cantLoggerOptions, withCant };

/**
 * Returns a stream for pino that prints each error as one sentence, and other records as pino-pretty does. Throws if
 * an option is invalid or the destination cannot be opened.
 *
 * @example
 * const logger = pino(build({ backtrace: 'always' }));
 */
export function build(options?: CantTransportOptions): Duplex {
  warnAboutUnknownOptions(options);
  const checked = checkOptions(options);
  // This makes pino-pretty reject an invalid `customColors` now, instead of at the first record.
  pinoPretty.prettyFactory({ customColors: checked.customColors, customLevels: checked.customLevels });
  return new TransportStream(checked, () => pinoPretty);
}

/**
 * Returns a function that formats one log line or record: an error as a sentence, usually reworded as "Unable to …",
 * and any other record as pino-pretty does. As in pino-pretty, that function is typed as returning a string, but
 * returns undefined for a record that an option such as `minimumLevel` hides.
 *
 * @example
 * const format = prettyFactory({ header: false });
 * format({ level: 50, name: 'api', msg: 'Failed to save' }); // 'api: Unable to save\n'
 */
export function prettyFactory(options?: CantTransportOptions): (lineOrRecord: unknown) => string {
  warnAboutUnknownOptions(options);
  const environment: Environment = {
    loadPretty: () => pinoPretty,
    defaultProgramName: applicationName,
    mainScript: applicationScript,
    errorsGoToTerminal: isatty(1),
    errorsGoToStderr: false,
  };
  // Each call returns one record's text, so `fold` would have nowhere to print its count of repeats.
  const settings = createSettings({ ...checkOptions(options), fold: false }, environment);
  checkLevels(settings.levels, { errorLevel: options?.errorLevel });
  const { format } = createFormatter(settings);
  return (input) => {
    let result: string | undefined;
    const isRecordObject = isJsonObject(input) && !ArrayBuffer.isView(input);
    // A string or a Buffer from pino has a newline after its JSON, which `format` does not expect.
    format(isRecordObject ? input : String(input).replace(/(?<=\})\r?\n$/, ''), (text) => {
      result = text;
    });
    return result as string;
  };
}

/** pino-pretty's `colorizerFactory`, re-exported unchanged. */
export const colorizerFactory: typeof pinoPretty.colorizerFactory = pinoPretty.colorizerFactory;

/** Whether pino-pretty colours its output by default, re-exported unchanged. */
export const isColorSupported: boolean = pinoPretty.isColorSupported;

/** The same function as `build`. pino-pretty exports it under both names. */
export const PinoPretty: typeof build = build;

const members = {
  build,
  PinoPretty,
  prettyFactory,
  colorizerFactory,
  isColorSupported,
  cantLoggerOptions,
  withCant,
};

/**
 * Returns a stream for pino that prints each error as one sentence, and other records as pino-pretty does. The
 * package's other exports are also properties of this function, as in pino-pretty.
 *
 * @example
 * // In the application's thread. Use this form with a bundler, or if any option is a function:
 * const logger = pino(cantTransport({ backtrace: 'always' }));
 * @example
 * // In a worker thread:
 * const logger = pino({ transport: { target: '@cant/pino-transport' } });
 */
const cantTransport: typeof build & typeof members = Object.assign(build, members, { default: build });

export default cantTransport;
