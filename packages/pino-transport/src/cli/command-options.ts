import { parseEncoding } from '../input/encoding.js';
import { ProblemFilter } from '../summary/problem-filter.js';
import { type Condition, parseCondition } from './condition.js';
import { type CommandLine, UsageError } from './flags.js';
import { parseEnd, parseStart } from './time-argument.js';

/** The options that the `pino-cant` command has and the pino transport lacks. Times are in milliseconds since 1970. */
export interface CommandOptions {
  /** The files to read. `-` means stdin. */
  files: string[];
  encoding: string | undefined;
  /** Whether to print a report at the end instead of the records, as `--summary`, `--new-since` and `--gate` do. */
  isSummary: boolean;
  mergesByTime: boolean;
  /** Whether the exit code depends on the log's errors, as with `--fail` and `--gate`. */
  failsOnErrors: boolean;
  since?: number;
  until?: number;
  /** From `--new-since`: the summary lists only the kinds of error that first appear at or after this time. */
  newSince?: number;
  /** From `--gate`: the time of a deploy. The command fails if errors got worse after it. */
  gateTime?: number;
  whereConditions: Condition[];
  /** Applies `--problem` and `--not-problem`, which select groups of errors by the ids that `--summary` prints. */
  problemFilter: ProblemFilter;
}

/**
 * Returns the options that the flags set, or throws a UsageError. `encoding` is passed separately because it is the
 * only one of these options that may also come from a config file.
 */
export function readCommandOptions({ flags, lists, files }: CommandLine, encoding: unknown): CommandOptions {
  const now = Date.now();
  const isSet = (name: string): boolean => String(flags[name]) === 'true';
  const startOf = (name: string): number | undefined =>
    flags[name] === undefined ? undefined : parseStart(String(flags[name]), now);

  const [since, newSince, gateTime] = ['since', 'newSince', 'gate'].map(startOf);
  if (gateTime !== undefined && newSince !== undefined)
    throw new UsageError("The 'gate' option cannot be combined with 'new-since'");
  const startText = (flags.since ?? flags.gate ?? flags.newSince)?.toString();
  const until = flags.until === undefined ? undefined : parseEnd(String(flags.until), now, startText);
  if (since !== undefined && until !== undefined && since > until) {
    throw new UsageError(
      `The 'since' time '${flags.since}' is after the 'until' time '${flags.until}'. Use them as in --since 2h --until 1h`,
    );
  }
  return {
    files: files.length > 0 ? files : ['-'],
    encoding: parseEncoding(encoding),
    isSummary: isSet('summary') || newSince !== undefined || gateTime !== undefined,
    mergesByTime: isSet('merge'),
    failsOnErrors: isSet('fail') || gateTime !== undefined,
    since,
    until,
    newSince,
    gateTime,
    whereConditions: (lists.where ?? []).map(parseCondition),
    problemFilter: new ProblemFilter(lists.problem ?? [], lists.notProblem ?? []),
  };
}
