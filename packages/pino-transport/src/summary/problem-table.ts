import { groupBy } from './counter.js';
import type { Occurrence } from './occurrence.js';
import { byImportance, Problem } from './problem.js';

const MAX_PROBLEMS = 1000;
// A flood is this many similar problems or more, as when a message contains a name. The first few keep their own
// rows, and the rest are counted together in one "flood row".
const FLOOD_SIZE = 100;
const KEPT_OF_FLOOD = 10;
const MAX_FLOODS = 100;

// Each function returns a key that similar problems share. The closest similarity comes first.
const SIMILARITY_KEYS: readonly ((problem: Problem) => string)[] = [
  // The same code, and messages that start alike
  ({ sourceKey, wordingKey }) => `${sourceKey} ${wordingKey.split(' ', 2)}`,
  // The same message from many files, or the same failure of many hosts
  ({ wordingKey, breakdown }) => `${wordingKey} ${breakdown.service?.reasons.ranked[0]?.[0]}`,
  // The same code, and messages of the same length
  ({ sourceKey, wordingKey }) => `${sourceKey} ${wordingKey.split(' ').length}`,
];

/**
 * Sorts errors into problems, in bounded memory. Above 1,000 problems, similar ones are counted in one row, so that
 * a flood cannot push out a rare error.
 */
export class ProblemTable {
  #byHash = new Map<string, Problem>();
  readonly #floodRows = new Map<string, Problem>();

  add(occurrence: Occurrence): void {
    let problem = this.#byHash.get(occurrence.hash);
    if (!problem) {
      if (this.#byHash.size >= 2 * MAX_PROBLEMS) this.#makeRoom();
      problem = new Problem(occurrence);
      this.#byHash.set(problem.hash, problem);
    }
    problem.add(occurrence);
  }

  /** Returns the problems, the most important first. */
  ranked(): Problem[] {
    if (this.#byHash.size > MAX_PROBLEMS || this.#floodRows.size > 0) this.#makeRoom();
    return [...this.#byHash.values(), ...this.#floodRows.values()].sort(byImportance);
  }

  /** Reduces the table to `MAX_PROBLEMS`: first by merging floods, and then by merging the least important problems. */
  #makeRoom(): void {
    collectGarbageSooner();
    const remaining = new Set([...this.#byHash.values()].sort(byImportance));
    for (const index of SIMILARITY_KEYS.keys()) {
      for (const [flood, members] of groupBy(remaining, (problem) => floodName(problem, index))) {
        const isNewFlood =
          remaining.size > MAX_PROBLEMS && members.length >= FLOOD_SIZE && this.#floodRows.size < MAX_FLOODS;
        if (!isNewFlood && !this.#floodRows.has(flood)) continue;
        for (const problem of members.slice(KEPT_OF_FLOOD)) {
          this.#countInRow(flood, flood, problem);
          remaining.delete(problem);
        }
      }
    }
    const kept = [...remaining];
    for (const problem of kept.splice(MAX_PROBLEMS))
      this.#countInRow(`${problem.highestLevel.rank}`, '', problem);
    this.#byHash = new Map(kept.map((problem) => [problem.hash, problem]));
  }

  /** Merges the problem into the flood row named `rowName`. If there is no such row, the problem becomes that row. */
  #countInRow(rowName: string, flood: string, problem: Problem): void {
    const row = this.#floodRows.get(rowName);
    if (row) row.merge(problem);
    else this.#floodRows.set(rowName, Object.assign(problem, { flood }));
  }
}

/** Returns the name of each flood that the problem could be part of. */
export function floodNames(problem: Problem): string[] {
  return SIMILARITY_KEYS.map((_, index) => floodName(problem, index));
}

/** Returns the name that similar problems share. It includes the level, so that no error joins a flood of warnings. */
function floodName(problem: Problem, similarityIndex: number): string {
  return `${problem.highestLevel.rank} ${similarityIndex} ${SIMILARITY_KEYS[similarityIndex]?.(problem)}`;
}

/**
 * V8 lets its heap grow to four times what is live before it collects. The problems of a flood live just long enough
 * to reach the old generation, where they would cost 50 MB more than the rest of the command.
 */
function collectGarbageSooner(): void {
  try {
    process.getBuiltinModule('v8').setFlagsFromString('--heap-growing-percent=50');
  } catch {
    // Bun and Deno may not have `setFlagsFromString`.
  }
}
