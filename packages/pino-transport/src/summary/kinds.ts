// A kind is the errors that have one fingerprint. `--summary --format json` has a line for each.
import { Span } from '../record/span.js';

export interface Kind {
  /** The first error's sentence. */
  line: string;
  count: number;
  /** The gravest. */
  level: number | undefined;
  gravity: number;
  span: Span;
  /** How many records had been read when the first came. */
  order: number;
}

/** By fingerprint. Under null are the errors that came after there was no room for another kind. */
export type Kinds = Map<string | null, Kind>;

export function absorbKinds(kinds: Kinds, others: Kinds): void {
  for (const [fingerprint, other] of others) addKind(kinds, fingerprint, other);
}

export function addKind(kinds: Kinds, fingerprint: string | null, other: Kind): void {
  const kind = kinds.get(fingerprint) ?? { ...other, count: 0, span: new Span() };
  kinds.set(fingerprint, kind);
  kind.count += other.count;
  kind.span.absorb(other.span);
  if (other.gravity > kind.gravity) Object.assign(kind, { level: other.level, gravity: other.gravity });
  if (other.order < kind.order) Object.assign(kind, { line: other.line, order: other.order });
}
