// Groups errors by `cant.fingerprint`. `--summary --format json` prints a line for each group, which the docs call a kind.

import { cantField } from '@cant/core/internal';
import type { ErrorRecord } from '../record/error-record.js';
import { TimeSpan } from '../record/time-span.js';
import type { Occurrence } from './occurrence.js';
import { detachedCopy } from './safe-text.js';

/** The errors that have one fingerprint. */
export interface FingerprintGroup {
  /** Null for errors that could not be read, or whose fingerprint first came after the limit was reached. */
  fingerprint: string | null;
  /** The first error's sentence. */
  line: string;
  /** How many records had been read when the first error came. */
  order: number;
  count: number;
  /** The highest level, as it was logged. */
  level: number | undefined;
  /** `level` on pino's usual scale of 10 to 60, for comparing. */
  rank: number;
  span: TimeSpan;
}

export type FingerprintGroups = Map<string | null, FingerprintGroup>;

const MAX_FINGERPRINTS = 1000;
// Most sentences are already cut to length, but a message that was passed to core's `die` can be of any length.
const MAX_LINE_LENGTH = 1000;

/** Computes the fingerprints of one log's errors, and limits how many different ones there are. */
export class Fingerprinter {
  readonly #seen = new Set<string>();

  /** Returns a group that consists of this one error. `order` is the number of records read so far. */
  groupOf(
    error: ErrorRecord,
    { identity, time, level, levelRank }: Occurrence,
    order: number,
  ): FingerprintGroup {
    const group = {
      fingerprint: null,
      line: identity.text,
      order,
      count: 1,
      level,
      rank: levelRank,
      span: new TimeSpan(),
    };
    group.span.add(time);
    try {
      const { fingerprint, line } = cantField(error.foundError?.error, error.context, error.program ?? '');
      if (this.#seen.size < MAX_FINGERPRINTS) this.#seen.add(fingerprint);
      const oneLine = detachedCopy(line.trim().slice(0, MAX_LINE_LENGTH).replace(/\n\s*/g, ' '));
      return { ...group, fingerprint: this.#seen.has(fingerprint) ? fingerprint : null, line: oneLine };
    } catch {
      // An error that is nested too deep to read must still be counted.
      return group;
    }
  }
}

/** Adds `added` to the group in `groups` that has the same fingerprint. `added` is not changed. */
export function mergeGroup(groups: FingerprintGroups, added: FingerprintGroup): void {
  const group = groups.get(added.fingerprint) ?? { ...added, count: 0, span: new TimeSpan() };
  groups.set(added.fingerprint, group);
  group.count += added.count;
  group.span.merge(added.span);
  if (added.rank > group.rank) Object.assign(group, { level: added.level, rank: added.rank });
  if (added.order < group.order) Object.assign(group, { line: added.line, order: added.order });
}
