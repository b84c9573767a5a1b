import { settle } from './settle.js';

/** What `attempt` returns. Test `ok` to narrow it. */
export type Attempt<Value> = { ok: true; value: Value } | { ok: false; error: unknown };

// An `Attempt`, or a promise of one if `Result` is a promise. The first test catches `any`, as from JSON.parse, and the
// second catches `never`. Both types would otherwise be treated as promises.
type AttemptResult<Result> = 0 extends 1 & Result
  ? Attempt<Result>
  : [Result] extends [never]
    ? Attempt<never>
    : [Result] extends [PromiseLike<infer Value>]
      ? Promise<Attempt<Value>>
      : Attempt<Result>;

/**
 * Calls `work` and returns `{ ok: true, value }`, or `{ ok: false, error }` if it throws, like Perl's `eval`. If `work`
 * returns a promise, the result is a promise too, and never rejects.
 *
 * @example
 * const result = attempt(() => JSON.parse('{'));
 * if (!result.ok) console.log(result.error); // SyntaxError: …
 */
export function attempt<Result>(work: () => Result): AttemptResult<Result> {
  return settle(
    work,
    (value) => ({ ok: true, value }),
    (error) => ({ ok: false, error }),
  ) as AttemptResult<Result>;
}
