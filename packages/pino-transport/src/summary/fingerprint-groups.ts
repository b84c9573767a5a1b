// A kind is the errors that have one `cant.fingerprint`. `--summary --format json` prints a line for each.

import { Span } from '../record/span.js';
import type { Occurrence } from './occurrence.js';

export interface Kind {
  /** The first error's sentence. */
  line: string;
  /** How many records had been read when the first error came. */
  order: number;
  count: number;
  /** The highest level, and that level on pino's usual scale. */
  level: number | undefined;
  rank: number;
  span: Span;
}

/** Keyed by fingerprint. The key `null` holds the errors that came after the limit on kinds was reached. */
export type Kinds = Map<string | null, Kind>;

/** Returns a kind that consists of this one error. */
export function kindOf(
  { time, level, rank }: Occurrence,
  { line, order }: Pick<Kind, 'line' | 'order'>,
): Kind {
  const span = new Span();
  span.add(time);
  return { line, order, count: 1, level, rank, span };
}

/** Merges `other` into the kind with this fingerprint, without changing `other`. */
export function addKind(kinds: Kinds, fingerprint: string | null, other: Kind): void {
  const kind = kinds.get(fingerprint) ?? { ...other, count: 0, span: new Span() };
  kinds.set(fingerprint, kind);
  kind.count += other.count;
  kind.span.merge(other.span);
  if (other.rank > kind.rank) Object.assign(kind, { level: other.level, rank: other.rank });
  if (other.order < kind.order) Object.assign(kind, { line: other.line, order: other.order });
}
