import { settle } from './outcome.js';

/** What `attempt` returns. Test `ok` to narrow it. */
export type Attempt<Value> = { ok: true; value: Value } | { ok: false; error: unknown };

// `any`, as from JSON.parse, and `never` would both pass for a promise.
type Outcome<Result> = 0 extends 1 & Result
  ? Attempt<Result>
  : [Result] extends [never]
    ? Attempt<never>
    : [Result] extends [PromiseLike<infer Value>]
      ? Promise<Attempt<Value>>
      : Attempt<Result>;

/** Perl's `eval`: the function's value or its error. For an asynchronous function, a promise of that. */
export function attempt<Result>(work: () => Result): Outcome<Result> {
  return settle(
    work,
    (value) => ({ ok: true, value }),
    (error) => ({ ok: false, error }),
  ) as Outcome<Result>;
}
