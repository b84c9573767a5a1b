// `pino-cant --gate` checks whether a deploy made errors worse. This file chooses the earlier problems to compare a
// problem with. A problem is a group of errors with one likely cause.
//
// In `Tenant acme has no plan`, `acme` is a name: a word that varies. One record cannot show that, so each tenant gets
// a separate problem. The next tenant's error is not new, so it is compared with those that differ only in that word.

import type { Problem } from './problem.js';
import { floodKeys } from './problem-table.js';

/** The problems before and after the deploy whose total counts are compared. */
export interface ComparedProblems {
  earlier: Problem[];
  later: Problem[];
}

// A word is taken for a name once it has had this many values. Two are too few: `Failed to connect to Mailer` and
// `Failed to connect to Redis` do not make `Failed to connect to Postgres` an old error.
const ENOUGH_NAMES = 3;
const MAX_WORDS = 30;
// Matches one word. Several capitalised words, such as `Ann Lee`, count as one unless they start the message.
const WORD = /(?<= )[A-Z][a-z]+(?: [A-Z][a-z]+)+\b\S*|\S+/g;
// Matches a word that is a status, a port or an error code, such as `503`, `ECONNRESET` or `card_declined`.
const NEVER_A_NAME = /\d{3}|[A-Z]{3}|_/;
// Matches the errors in which each differing word is a separate bug, as in `x is not defined` and `y is not defined`.
const BUG_CLASS = /\b(?:Type|Reference)Error\b/;

/**
 * Takes the problems from before and after the deploy. Returns a function that takes one problem from `after`, and
 * selects `earlier` from `before` and `later` from `after`, keeping their order. The first case that applies decides:
 * 1. `before` had a flood: so many similar problems, such as messages with the same first words from the same code,
 *    that they were counted together to save memory. If this problem is similar in the same way, its own earlier count
 *    may be lost, so both lists have all the problems that fit that flood.
 * 2. `before` has this same problem. Both lists have only this problem.
 * 3. `before` has problems that differ from it only in a name. Both lists have all such problems.
 * 4. The problem is new. `earlier` is empty, and `later` has only this problem.
 */
export function similarProblemsFinder(
  before: readonly Problem[],
  after: readonly Problem[],
): (problem: Problem) => ComparedProblems {
  const [earlierByKey, laterByKey] = [indexBySimilarity(before), indexBySimilarity(after)];
  const earlierByHash = new Map(before.map((problem) => [problem.hash, problem]));
  const earlierFloodKeys = new Set(before.map(({ floodKey }) => floodKey));

  return (problem) => {
    const floodKey = floodKeys(problem).find((key) => earlierFloodKeys.has(key));
    const same = problem.isFloodRow ? undefined : earlierByHash.get(problem.hash);
    if (same && !same.isFloodRow && !floodKey) return { earlier: [same], later: [problem] };
    const sharedKey =
      floodKey ?? wildcardKeys(problem).find((key) => isWordAName(earlierByKey.get(key) ?? [], problem));
    if (sharedKey === undefined) return { earlier: [], later: [problem] };
    return { earlier: earlierByKey.get(sharedKey) ?? [], later: laterByKey.get(sharedKey) ?? [] };
  };
}

/** Returns the problems, indexed by each key that they share with similar problems (`floodKeys` and `wildcardKeys`). */
function indexBySimilarity(problems: readonly Problem[]): Map<string, Problem[]> {
  const index = new Map<string, Problem[]>();
  for (const problem of problems) {
    for (const sharedKey of [...floodKeys(problem), ...wildcardKeys(problem)]) {
      if (!index.has(sharedKey)) index.set(sharedKey, []);
      index.get(sharedKey)?.push(problem);
    }
  }
  return index;
}

/**
 * Returns a key for each word of the message that could be a name. The key is `sourceKey` (such as the error's class
 * and function) and the message with a tab in place of that word. Problems that differ only there share the key.
 */
function wildcardKeys({ sourceKey, wordingKey: text }: Problem): string[] {
  const words: string[] = text.match(WORD) ?? [];
  if (words.length < 2 || words.length > MAX_WORDS || BUG_CLASS.test(sourceKey)) return [];
  return words.flatMap((word, index) =>
    NEVER_A_NAME.test(word) ? [] : `${sourceKey}\n${words.with(index, '\t').join(' ')}`,
  );
}

/**
 * Whether the one word in which `later` and the `earlier` problems differ is a name. It is if there are `ENOUGH_NAMES`
 * earlier problems, or if two of them were thrown on one line, since a single `throw` must then fill in that word.
 */
function isWordAName(earlier: readonly Problem[], later: Problem): boolean {
  if (earlier.length >= ENOUGH_NAMES) return true;
  // The line of a library's error is only that of a call, which can fail in many ways, so it proves nothing. All these
  // problems have one `sourceKey`, so `later.isOwnCode` tells whether they are the application's or a library's.
  const lines = later.isOwnCode ? earlier.flatMap(({ location }) => location?.line ?? []) : [];
  return new Set(lines).size < lines.length;
}
