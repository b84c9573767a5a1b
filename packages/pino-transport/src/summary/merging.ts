// Errors are first kept apart on any doubt. These join the problems that the log as a whole shows to be one.
import { type Origin, type Problem, problemKey } from './problem.js';
import { ANY, type Word } from './words.js';

// How many different words must have stood in one place of a message before they are taken for names. Two from one
// `throw` prove it. Messages with no stack may come from several calls, and a library's may name different things.
const ENOUGH_VARIANTS: Record<Origin['source'], number> = {
  throw: 2,
  log: 4,
  library: 6,
  service: Number.POSITIVE_INFINITY,
};

/** Joins those whose messages differ in one name. */
export function mergeVariants(problems: readonly Problem[]): Problem[] {
  const left = new Set(problems);
  for (const { index, members } of variantsOf(problems)) {
    const [first, ...others] = members.filter((member) => left.has(member));
    if (!first || others.length === 0) continue;
    const isKnownToDiffer = [first, ...others].some(({ message }) => message.words[index]?.key === ANY);
    if (!isKnownToDiffer && others.length + 1 < ENOUGH_VARIANTS[first.origin.source]) continue;
    if (!others.every((other) => differsOnlyAt(first, other, index))) continue;
    for (const other of others) {
      first.absorb(other);
      left.delete(other);
    }
  }
  // A message can have a second name, which shows only now.
  return left.size < problems.length ? mergeVariants([...left]) : [...left];
}

/** Joins those that differ only by a moved line, or by a class or a code that pino's flattening has dropped. */
export function mergeReleases(problems: readonly Problem[]): Problem[] {
  const kept = new Map<string, Problem[]>();
  for (const problem of problems.toSorted((one, other) => other.occurrences.count - one.occurrences.count)) {
    const { source, place } = problem.origin;
    const key = `${source}\n${place}\n${problem.message.words.length}`;
    const alike = kept.get(key) ?? [];
    const same = alike.find((other) => isSameProblem(other, problem));
    if (same) same.absorb(problem);
    else kept.set(key, [...alike, problem]);
  }
  return [...kept.values()].flat();
}

/** For each place of a message that may hold a name, the problems that are alike but for that place. */
function variantsOf(problems: readonly Problem[]): Iterable<{ index: number; members: Problem[] }> {
  const variants = new Map<string, { index: number; members: Problem[] }>();
  for (const problem of problems) {
    const { origin, message } = problem;
    if (origin.source === 'service') continue;
    for (const [index, word] of message.words.entries()) {
      if (!mayBeName(word)) continue;
      const key = problemKey(origin, message.words, index);
      const known = variants.get(key);
      if (known) known.members.push(problem);
      else variants.set(key, { index, members: [problem] });
    }
  }
  return variants.values();
}

/** An earlier merge may have changed either since they were listed together. */
function differsOnlyAt(one: Problem, other: Problem, skipped: number): boolean {
  return one.message.words.every(
    ({ key }, index) => index === skipped || key === other.message.words[index]?.key,
  );
}

function isSameProblem(one: Problem, other: Problem): boolean {
  const [ours, theirs] = [one.origin, other.origin];
  if (ours.source === 'service' || !mayBeSame(ours.type, theirs.type) || !mayBeSame(ours.codes, theirs.codes))
    return false;
  const hasSameWords = one.message.words.every((word, index) =>
    fits(word, other.message.words[index] as Word),
  );
  if (!hasSameWords) return false;
  // A stack does not tell one anonymous function from the next, but one process has each line in only one of them.
  const mayBeTwoFunctions = ours.isAnonymous && ours.position !== theirs.position;
  return !(mayBeTwoFunctions && one.occurrences.interleaves(other.occurrences));
}

function mayBeSame(one: string, other: string): boolean {
  return one === other || one === '' || other === '';
}

function fits(one: Word, other: Word): boolean {
  if (one.key === other.key) return true;
  return (one.key === ANY && mayBeName(other)) || (other.key === ANY && mayBeName(one));
}

/** An address with a port is not: another port is another service. */
function mayBeName({ kind, key }: Word): boolean {
  return key === ANY || (kind !== 'fixed' && !/:\d+\W?$/.test(key));
}
