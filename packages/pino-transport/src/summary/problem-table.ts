// Groups errors into problems, which each have one likely cause.
//
// A message with a varying word, such as a user's name, can make thousands of similar problems: a flood. When the table
// is full, most of a flood is merged into one `Problem`, called a flood row, so that it cannot push out a rare error.

import { groupBy } from './counter.js';
import type { Occurrence } from './occurrence.js';
import { byImportance, Problem } from './problem.js';

const MAX_PROBLEMS = 1000;
// A flood is this many similar problems or more.
const FLOOD_SIZE = 100;
// This many of a flood's problems stay out of its flood row, as examples.
const KEPT_OF_FLOOD = 10;
const MAX_FLOODS = 100;

// Each function returns a key that similar problems share. The closest similarity comes first. `sourceKey` says where
// an error came from, such as its class and function. `wordingKey` is its message without ids. An error that says that
// a server is down is different: its `wordingKey` is empty, and `breakdown.service` has its reason.
const SIMILARITY_KEYS: readonly ((problem: Problem) => string)[] = [
  // The same source, and messages with the same first two words
  ({ sourceKey, wordingKey }) => `${sourceKey} ${wordingKey.split(' ', 2)}`,
  // The same message from any source, or different servers that are down for one reason, such as `Connection refused`
  ({ wordingKey, breakdown }) => `${wordingKey} ${breakdown.service?.reasons.ranked[0]?.[0]}`,
  // The same source, and messages with the same number of words
  ({ sourceKey, wordingKey }) => `${sourceKey} ${wordingKey.split(' ').length}`,
];

/** Holds a log's problems in bounded memory. */
export class ProblemTable {
  #byHash = new Map<string, Problem>();
  readonly #floodRows = new Map<string, Problem>();

  addError(occurrence: Occurrence): void {
    let problem = this.#byHash.get(occurrence.hash);
    if (!problem) {
      if (this.#byHash.size >= 2 * MAX_PROBLEMS) this.#makeRoom();
      problem = new Problem(occurrence);
      this.#byHash.set(problem.hash, problem);
    }
    problem.add(occurrence);
  }

  /** Merges any floods for the last time. Returns the problems, sorted by level and then count, highest first. */
  finish(): Problem[] {
    if (this.#byHash.size > MAX_PROBLEMS || this.#floodRows.size > 0) this.#makeRoom();
    return [...this.#byHash.values(), ...this.#floodRows.values()].sort(byImportance);
  }

  /** Merges problems into the existing flood rows, and into new rows until at most `MAX_PROBLEMS` remain. */
  #makeRoom(): void {
    limitHeapGrowth();
    const remaining = new Set([...this.#byHash.values()].sort(byImportance));
    for (const index of SIMILARITY_KEYS.keys()) {
      for (const [floodKey, members] of groupBy(remaining, (problem) => floodKeyOf(problem, index))) {
        const isNewFlood =
          remaining.size > MAX_PROBLEMS && members.length >= FLOOD_SIZE && this.#floodRows.size < MAX_FLOODS;
        if (!isNewFlood && !this.#floodRows.has(floodKey)) continue;
        for (const problem of members.slice(KEPT_OF_FLOOD)) {
          this.#countInRow(floodKey, floodKey, problem);
          remaining.delete(problem);
        }
      }
    }
    const kept = [...remaining];
    // Any problems that still do not fit go into one catch-all row for each log level, whose `floodKey` is empty.
    for (const problem of kept.splice(MAX_PROBLEMS))
      this.#countInRow(`${problem.highestLevel.rank}`, '', problem);
    this.#byHash = new Map(kept.map((problem) => [problem.hash, problem]));
  }

  /** Merges the problem into the row at `rowKey`. If there is none, the problem gets `floodKey` and becomes the row. */
  #countInRow(rowKey: string, floodKey: string, problem: Problem): void {
    const row = this.#floodRows.get(rowKey);
    if (row) row.merge(problem);
    else this.#floodRows.set(rowKey, Object.assign(problem, { floodKey }));
  }
}

/** Returns the key of each flood that the problem could be part of: one for each kind of similarity. */
export function floodKeys(problem: Problem): string[] {
  return SIMILARITY_KEYS.map((_, index) => floodKeyOf(problem, index));
}

/** Returns a key that similar problems share. It includes the level, so that no error joins a flood of warnings. */
function floodKeyOf(problem: Problem, similarityIndex: number): string {
  return `${problem.highestLevel.rank} ${similarityIndex} ${SIMILARITY_KEYS[similarityIndex]?.(problem)}`;
}

/**
 * Makes V8 collect garbage sooner, for the rest of the process's life. By default its heap grows to four times what is
 * in use before a full collection. Only a full collection frees the merged problems, so they would waste 50 MB.
 */
function limitHeapGrowth(): void {
  try {
    process.getBuiltinModule('v8').setFlagsFromString('--heap-growing-percent=50');
  } catch {
    // Bun and Deno may not have `setFlagsFromString`.
  }
}
