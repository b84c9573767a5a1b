import { parseEncoding } from '../input/encoding.js';
import { ProblemFilter } from '../summary/problem-filter.js';
import { type Condition, parseCondition } from './condition.js';
import { type CommandLine, UsageError } from './flags.js';
import { parseEnd, parseStart } from './time-argument.js';

/** The options that only the command has, and the transport does not. Times are in milliseconds since 1970. */
export interface CommandOptions {
  files: string[];
  encoding: string | undefined;
  /** Whether to print a report at the end instead of the records, as `--summary`, `--new-since` and `--gate` do. */
  isSummary: boolean;
  mergesFiles: boolean;
  /** Whether the exit code depends on the log's errors, as with `--fail` and `--gate`. */
  setsExitCode: boolean;
  since?: number;
  until?: number;
  newSince?: number;
  gate?: number;
  conditions: Condition[];
  problemFilter: ProblemFilter;
}

/**
 * Returns the command's own options, or throws a UsageError. `encoding` is passed separately because it is the only
 * one of them that a config file may set.
 */
export function readCommandOptions({ flags, lists, files }: CommandLine, encoding: unknown): CommandOptions {
  const now = Date.now();
  const isSet = (name: string): boolean => String(flags[name]) === 'true';
  const startOf = (name: string): number | undefined =>
    flags[name] === undefined ? undefined : parseStart(String(flags[name]), now);

  const [since, newSince, gate] = ['since', 'newSince', 'gate'].map(startOf);
  if (gate !== undefined && newSince !== undefined)
    throw new UsageError("The 'gate' option cannot be combined with 'new-since'");
  const start = (flags.since ?? flags.gate ?? flags.newSince)?.toString();
  const until = flags.until === undefined ? undefined : parseEnd(String(flags.until), now, start);
  if (since !== undefined && until !== undefined && since > until) {
    throw new UsageError(
      `The 'since' time '${flags.since}' is after the 'until' time '${flags.until}'. Use them as in --since 2h --until 1h`,
    );
  }
  return {
    files: files.length > 0 ? files : ['-'],
    encoding: parseEncoding(encoding),
    isSummary: isSet('summary') || newSince !== undefined || gate !== undefined,
    mergesFiles: isSet('merge'),
    setsExitCode: isSet('fail') || gate !== undefined,
    since,
    until,
    newSince,
    gate,
    conditions: (lists.where ?? []).map(parseCondition),
    problemFilter: new ProblemFilter(lists.problem ?? [], lists.notProblem ?? []),
  };
}
