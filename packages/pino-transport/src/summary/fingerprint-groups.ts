// Groups errors by fingerprint: a hash that is the same for errors that differ only in details such as ids, numbers and
// times. The command `pino-cant --summary --format json` prints one line for each group.

import { cantField } from '@cant/core/internal';
import type { ErrorRecord } from '../record/error-record.js';
import { TimeSpan } from '../record/time-span.js';
import type { Occurrence } from './occurrence.js';
import { detachedCopy } from './safe-text.js';

/** The errors that have one fingerprint. */
export interface FingerprintGroup {
  /** Null for an unreadable error, and for a new fingerprint once `MAX_FINGERPRINTS` different ones have been seen. */
  fingerprint: string | null;
  /** The line that describes the first error, such as `Unable to ACTION: REASON at FILE line N`. */
  sentence: string;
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
// A sentence can contain a message of any length from the application.
const MAX_SENTENCE_LENGTH = 1000;

/** Computes the fingerprints of one log's errors, and limits how many different ones there are. */
export class Fingerprinter {
  readonly #seen = new Set<string>();

  /** Returns a group of one error, given its record and its `Occurrence`. `order` counts the records read so far. */
  groupOf(
    error: ErrorRecord,
    { identity, time, level, levelRank }: Occurrence,
    order: number,
  ): FingerprintGroup {
    const group = {
      fingerprint: null,
      sentence: identity.text,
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
      const sentence = detachedCopy(line.trim().slice(0, MAX_SENTENCE_LENGTH).replace(/\n\s*/g, ' '));
      return { ...group, fingerprint: this.#seen.has(fingerprint) ? fingerprint : null, sentence };
    } catch {
      // An error that is nested too deep to read must still be counted.
      return group;
    }
  }
}

/** Adds `added` to the group in `groups` with the same fingerprint, or to a new group. `added` is not changed. */
export function mergeGroup(groups: FingerprintGroups, added: FingerprintGroup): void {
  const group = groups.get(added.fingerprint) ?? { ...added, count: 0, span: new TimeSpan() };
  groups.set(added.fingerprint, group);
  group.count += added.count;
  group.span.merge(added.span);
  if (added.rank > group.rank) Object.assign(group, { level: added.level, rank: added.rank });
  if (added.order < group.order) Object.assign(group, { sentence: added.sentence, order: added.order });
}
