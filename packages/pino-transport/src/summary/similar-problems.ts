// One record cannot show that `acme` in `Tenant acme has no plan` is a name, so each tenant is a separate problem.
// The gate must not call the next tenant's error new. This file finds the earlier problems that differ only in that
// word.

import type { Problem } from './problem.js';
import { floodNames } from './problem-table.js';

/** The problems of each period that the gate adds up and compares as one. Each list has the most important first. */
export interface ComparedProblems {
  earlier: Problem[];
  later: Problem[];
}

// Two earlier values, as in `Failed to connect to Mailer` and `… to Redis`, do not show that `Postgres` is just a
// name.
const ENOUGH_NAMES = 3;
const MAX_WORDS = 30;
// A word, or several capitalised ones such as `Ann Lee`, except at the start of the message.
const WORD = /(?<= )[A-Z][a-z]+(?: [A-Z][a-z]+)+\b\S*|\S+/g;
// A status, a port, or an error code: 503, ECONNRESET, card_declined
const NEVER_A_NAME = /\d{3}|[A-Z]{3}|_/;

/**
 * Returns a function that takes a problem from `after`, and returns the problems to compare it with: the same problem
 * in `before`, or else all that differ from it only in a name. Both lists must have the most important first.
 */
export function similarProblemsFinder(
  before: readonly Problem[],
  after: readonly Problem[],
): (problem: Problem) => ComparedProblems {
  const [earlierByKey, laterByKey] = [indexBySimilarity(before), indexBySimilarity(after)];
  const earlierByHash = new Map(before.map((problem) => [problem.hash, problem]));
  const floods = new Set(before.map(({ flood }) => flood));

  return (problem) => {
    const flood = floodNames(problem).find((name) => floods.has(name));
    const same = problem.isFloodRow ? undefined : earlierByHash.get(problem.hash);
    if (same && !same.isFloodRow && !flood) return { earlier: [same], later: [problem] };
    const sharedKey =
      flood ?? wildcardKeys(problem).find((name) => isWordAName(earlierByKey.get(name) ?? [], problem));
    if (sharedKey === undefined) return { earlier: [], later: [problem] };
    return { earlier: earlierByKey.get(sharedKey) ?? [], later: laterByKey.get(sharedKey) ?? [] };
  };
}

/** Returns the problems under each of their flood names and wildcard keys. */
function indexBySimilarity(problems: readonly Problem[]): Map<string, Problem[]> {
  const index = new Map<string, Problem[]>();
  for (const problem of problems) {
    for (const sharedKey of [...floodNames(problem), ...wildcardKeys(problem)]) {
      if (!index.has(sharedKey)) index.set(sharedKey, []);
      index.get(sharedKey)?.push(problem);
    }
  }
  return index;
}

/** Returns a copy of the problem's key for each word that could be a name, with a wildcard in place of that word. */
function wildcardKeys({ sourceKey, wordingKey: text }: Problem): string[] {
  const words: string[] = text.match(WORD) ?? [];
  // `reading 'vat'` and `reading 'id'` are two bugs, however many others there have been.
  if (words.length < 2 || words.length > MAX_WORDS || /\b(?:Type|Reference)Error\b/.test(sourceKey))
    return [];
  return words.flatMap((word, index) =>
    NEVER_A_NAME.test(word) ? [] : `${sourceKey}\n${words.with(index, '\t').join(' ')}`,
  );
}

/**
 * Whether the word in which the `earlier` problems differ is a name. It is if it has had several values, or if one
 * `throw` has produced two of them.
 */
function isWordAName(earlier: readonly Problem[], later: Problem): boolean {
  if (earlier.length >= ENOUGH_NAMES) return true;
  const lines = later.isOwnCode ? earlier.flatMap(({ location }) => location?.line ?? []) : [];
  return new Set(lines).size < lines.length;
}
