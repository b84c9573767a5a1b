import { checkEncoding } from '../input/encoding.js';
import { type Condition, parseCondition } from './condition.js';
import { type CommandLine, UsageError } from './flags.js';
import { parseTime } from './time-argument.js';

/** What the command line asks for, beyond the transport's options. */
export interface Request {
  files: string[];
  /** The only one of these that may come from a config file. */
  encoding: string | undefined;
  isSummary: boolean;
  merges: boolean;
  fails: boolean;
  /** In milliseconds since 1970. */
  since?: number;
  until?: number;
  newSince?: number;
  conditions: Condition[];
}

export function readRequest({ flags, files, conditions }: CommandLine, encoding: unknown): Request {
  const now = Date.now();
  const isSet = (name: string): boolean => String(flags[name]) === 'true';
  const timeOf = (name: string, written: string = name): number | undefined =>
    flags[name] === undefined ? undefined : parseTime(written, String(flags[name]), now);

  const [since, until, newSince] = [timeOf('since'), timeOf('until'), timeOf('newSince', 'new-since')];
  if (since !== undefined && until !== undefined && since > until) {
    throw new UsageError(
      `The 'since' time '${flags.since}' is after the 'until' time '${flags.until}'. Use them as in --since 2h --until 1h`,
    );
  }
  return {
    files: files.length > 0 ? files : ['-'],
    encoding: checkEncoding(encoding),
    isSummary: isSet('summary') || newSince !== undefined,
    merges: isSet('merge'),
    fails: isSet('fail'),
    since,
    until,
    newSince,
    conditions: conditions.map(parseCondition),
  };
}
