import { collectGarbageSooner } from './heap.js';
import { mergeReleases, mergeVariants } from './merging.js';
import { byImportance, type Problem } from './problem.js';

const MAX_PROBLEMS = 1000;
// This many problems that look alike are a flood, of which only the first few are listed.
const FLOOD = 100;
const KEPT_OF_FLOOD = 10;
const MAX_FLOODS = 100;

// Ways in which the problems of a flood look alike, the closest first. Nothing where a way does not apply.
const LIKENESSES: readonly ((problem: Problem) => string | undefined)[] = [
  ({ origin }) => (origin.position ? `${origin.place} ${origin.position}` : undefined),
  ({ origin, message }) => `${origin.codes} ${message.words.slice(0, 4).map(({ key }) => key)}`,
  ({ origin, message }) => `${origin.source} ${origin.type} ${origin.codes} ${message.words.length}`,
];

/** The problems of a log, in bounded memory. When there are too many, it is a flood's own that give way. */
export class Problems {
  #byKey = new Map<string, Problem>();
  /** Each counts the problems of one flood, or of one level, for which there was no room. */
  readonly #rests = new Map<string, Problem>();

  get(key: string): Problem | undefined {
    return this.#byKey.get(key);
  }

  /** Call it before the problem's first error is counted. */
  add(problem: Problem): void {
    if (this.#byKey.size >= 2 * MAX_PROBLEMS) {
      collectGarbageSooner();
      this.#keep(this.#makeRoom(mergeVariants([...this.#byKey.values()])));
    }
    this.#byKey.set(problem.key, problem);
  }

  /** The most important first. */
  finish(): Problem[] {
    const merged = mergeReleases(mergeVariants([...this.#byKey.values()]));
    return [...this.#makeRoom(merged), ...this.#rests.values()].sort(byImportance);
  }

  #keep(problems: Problem[]): void {
    this.#byKey = new Map();
    for (const problem of problems) {
      const same = this.#byKey.get(problem.key);
      if (same) same.absorb(problem);
      else this.#byKey.set(problem.key, problem);
    }
  }

  #makeRoom(problems: Problem[]): Problem[] {
    const left = new Set(problems.sort(byImportance));
    for (const likeness of LIKENESSES) {
      for (const [name, members] of groupBy(left, likeness)) {
        const isNewFlood =
          left.size > MAX_PROBLEMS && members.length >= FLOOD && this.#rests.size < MAX_FLOODS;
        if (!isNewFlood && !this.#rests.has(name)) continue;
        for (const problem of members.slice(KEPT_OF_FLOOD)) {
          this.#countAmong(name, 'like', problem);
          left.delete(problem);
        }
      }
    }
    const kept = [...left];
    for (const problem of kept.splice(MAX_PROBLEMS))
      this.#countAmong(`${problem.occurrences.worst.gravity}`, 'any', problem);
    return kept;
  }

  #countAmong(name: string, rest: Problem['rest'], problem: Problem): void {
    const known = this.#rests.get(name);
    if (known) known.absorb(problem);
    else this.#rests.set(name, Object.assign(problem, { rest }));
  }
}

/** Each level has its own groups, so that a flood of warnings takes no error with it. */
function groupBy(problems: Iterable<Problem>, likeness: (typeof LIKENESSES)[number]): Map<string, Problem[]> {
  const groups = new Map<string, Problem[]>();
  for (const problem of problems) {
    const look = likeness(problem);
    if (look === undefined) continue;
    const name = `${problem.occurrences.worst.gravity} ${look}`;
    const group = groups.get(name);
    if (group) group.push(problem);
    else groups.set(name, [problem]);
  }
  return groups;
}
