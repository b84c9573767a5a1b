import type { Duplex } from 'node:stream';
import { isatty } from 'node:tty';
import pinoPretty from 'pino-pretty';
import { createFormatter } from './formatter.js';
import { cantLoggerOptions } from './logger/logger-options.js';
import { withCant } from './logger/with-cant.js';
import { type CantTransportOptions, checkOptions } from './options.js';
import { checkLevels } from './record/levels.js';
import { isRecord } from './record/record.js';
import { createSettings } from './settings.js';
import { applicationName, applicationScript } from './stream/application-name.js';
import { TransportStream } from './stream/transport-stream.js';

export type { CantLoggerOptions } from './logger/logger-options.js';
export type {
  CantTransportOptions,
  CantTransportOptions as PrettyOptions,
  DestinationOption,
} from './options.js';
export { cantLoggerOptions, withCant };

/** The stream to hand to pino. An invalid option, or a destination that cannot be opened, throws here. */
export function build(options?: CantTransportOptions): Duplex {
  const checked = checkOptions(options);
  // pino-pretty checks its own options here, and not at the first record.
  pinoPretty.prettyFactory({ customColors: checked.customColors, customLevels: checked.customLevels });
  return new TransportStream(checked, () => pinoPretty);
}

/** Makes a function from one log line or record to its text. A hidden record gives `undefined`, as in pino-pretty. */
export function prettyFactory(options?: CantTransportOptions): (lineOrRecord: unknown) => string {
  const host = {
    loadPretty: () => pinoPretty,
    program: applicationName,
    script: applicationScript,
    isTerminal: isatty(1),
    sharesStderr: false,
  };
  // Each call gives one record's text, so there is no place for a count of repeats.
  const settings = createSettings({ ...checkOptions(options), fold: false }, host);
  checkLevels(settings.levels, { errorLevel: options?.errorLevel });
  const { format } = createFormatter(settings);
  return (input) => {
    let result: string | undefined;
    const isPlain = isRecord(input) && !ArrayBuffer.isView(input);
    format(isPlain ? input : String(input).replace(/(?<=\})\r?\n$/, ''), (text) => {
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

/** The transport: `pino(cantTransport(options))`. It carries the other exports too, as pino-pretty does. */
const cantTransport: typeof build & typeof members = Object.assign(build, members, { default: build });

export default cantTransport;
