// A request that fails often leaves two records: the real error, and a status-only record from an access log, such as
// pino-http's `failed with status code 500`. Counting both would count the failure twice.

import { isSerious, type Occurrence } from './occurrence.js';

// The size of each half of a `RecentMap`. A request's two records are matched if fewer requests than this fail between.
const MAX_REQUESTS = 5000;
// Several access loggers may record one request, so up to this many status-only records are held for it.
const MAX_WAITING_PER_REQUEST = 3;
// Two records further apart than this are not matched, even if their host, pid and request id are the same. A process
// that restarts in a container has the same pid, and reuses its request ids.
const MAX_GAP_MS = 5 * 60_000;

type RequestError = Pick<Occurrence, 'time' | 'hash'>;

/** Drops each status-only record whose request also logged its real error, in either order and in bounded memory. */
export class RequestDeduplicator {
  readonly #errors = new RecentMap<RequestError>();
  /** The status-only records whose real error may still come. */
  readonly #waiting: RecentMap<Occurrence[]>;
  readonly #onCounted: (occurrence: Occurrence) => void;

  /** `onCounted` receives every occurrence that is not dropped. A status-only one may reach it much later. */
  constructor(onCounted: (occurrence: Occurrence) => void) {
    this.#onCounted = onCounted;
    this.#waiting = new RecentMap((occurrences) => occurrences.forEach(onCounted));
  }

  /** Calls `onCounted`, except for a status-only record with a request id, which is dropped or waits for its error. */
  add(occurrence: Occurrence): void {
    if (!occurrence.requestKey) this.#onCounted(occurrence);
    else if (!occurrence.isStatusOnly) this.#addError(occurrence);
    else if (!this.realErrorFor(occurrence)) this.#hold(occurrence);
  }

  #hold(occurrence: Occurrence): void {
    const waiting = this.#waiting.get(occurrence.requestKey);
    if (!waiting) this.#waiting.set(occurrence.requestKey, [occurrence]);
    else if (waiting.push(occurrence) > MAX_WAITING_PER_REQUEST)
      this.#onCounted(waiting.shift() as Occurrence);
  }

  #addError(occurrence: Occurrence): void {
    this.#onCounted(occurrence);
    // A warning, such as a cache miss, does not explain a 500.
    if (!isSerious(occurrence)) return;
    const { requestKey, time, hash } = occurrence;
    this.#errors.set(requestKey, { time, hash });
    const waiting = this.#waiting.get(requestKey);
    waiting?.splice(0, waiting.length, ...waiting.filter((held) => !this.realErrorFor(held)));
  }

  /** Returns the real error of a status-only record's request, or undefined if none was logged within `MAX_GAP_MS`. */
  realErrorFor({ requestKey, time }: Occurrence): RequestError | undefined {
    const error = this.#errors.get(requestKey);
    return error && areClose(error.time, time) ? error : undefined;
  }

  /** Passes on the status-only records whose real error never came. Call this after the last record. */
  flush(): void {
    this.#waiting.evictAll();
  }
}

function areClose(one: number | undefined, other: number | undefined): boolean {
  return one === undefined || other === undefined || Math.abs(one - other) <= MAX_GAP_MS;
}

/** A map that keeps its latest 5,000 to 10,000 entries. It evicts half at a time, which is faster than one by one. */
class RecentMap<Value> {
  #newer = new Map<string, Value>();
  #older = new Map<string, Value>();
  readonly #onEvicted: ((value: Value) => void) | undefined;

  constructor(onEvicted?: (value: Value) => void) {
    this.#onEvicted = onEvicted;
  }

  get(key: string): Value | undefined {
    return this.#newer.get(key) ?? this.#older.get(key);
  }

  set(key: string, value: Value): void {
    if (this.#newer.set(key, value).size >= MAX_REQUESTS) this.#evictOlder();
  }

  evictAll(): void {
    this.#evictOlder();
    this.#evictOlder();
  }

  #evictOlder(): void {
    if (this.#onEvicted) for (const value of this.#older.values()) this.#onEvicted(value);
    this.#older = this.#newer;
    this.#newer = new Map();
  }
}
