import { type ErrorIdentity, withoutBuildMarks } from '@cant/core/internal';
import { detached } from './counter.js';
import { absorbKinds, type Kinds } from './kinds.js';
import { MessageForm } from './message-form.js';
import { type Occurrence, Occurrences } from './occurrences.js';
import type { Word } from './words.js';

/** All that a problem is known by, but its message. */
export interface Origin extends Pick<ErrorIdentity, 'source' | 'type' | 'codes'> {
  /** The service's address; else the program, and the file and function that failed, as they are in every release. */
  place: string;
  /** The line and column in that function, which a deploy moves. Empty where no code of the application's failed. */
  position: string;
  isAnonymous: boolean;
}

// A folder that is named for a release: 2026-12-24T0454, build-812
const RELEASE_FOLDER = /[^\\/]*\d\d[^\\/]*(?=[\\/])/g;

/** Errors that have the same cause, and the same fix. */
export class Problem {
  readonly origin: Origin;
  readonly message: MessageForm;
  readonly occurrences: Occurrences;
  /** The first error's, with no program and no location. */
  readonly sentence: string;
  readonly exitCode: number;
  /** Only for `--format json`. */
  readonly kinds: Kinds = new Map();
  /** Set on one that only counts the problems for which there was no room: those `like` it, or `any`. */
  rest: 'like' | 'any' | undefined;

  constructor(origin: Origin, words: readonly Word[], first: Occurrence, sentence: string, exitCode: number) {
    this.origin = { ...origin, place: detached(origin.place), type: detached(origin.type) };
    this.message = new MessageForm(words);
    this.occurrences = new Occurrences(first);
    this.sentence = detached(sentence);
    this.exitCode = exitCode;
  }

  get key(): string {
    return problemKey(this.origin, this.message.words);
  }

  absorb(other: Problem): void {
    if (!this.rest) this.message.absorb(other.message, this.occurrences.count, other.occurrences.count);
    this.occurrences.absorb(other.occurrences);
    absorbKinds(this.kinds, other.kinds);
    this.origin.type ||= other.origin.type;
    this.origin.codes ||= other.origin.codes;
  }
}

export function originOf({ source, type, codes, service, frame }: ErrorIdentity, program: string): Origin {
  if (!frame) return { source, type, codes, place: service ?? program, position: '', isAnonymous: false };
  const file = withoutBuildMarks(frame.path.replace(RELEASE_FOLDER, '#'));
  const place = `${program} ${file} ${frame.name ?? ''}`;
  return { source, type, codes, place, position: `${frame.line}:${frame.column}`, isAnonymous: !frame.name };
}

/** Errors with one key are surely one problem. With `skipped`, it is the same for those that differ in that word. */
export function problemKey(origin: Origin, words: readonly Word[], skipped?: number): string {
  const { source, type, codes, place, position } = origin;
  let key = `${source}\n${type}\n${codes}\n${place}\n${position}\n`;
  // Each client has its own words for a service that is down.
  if (source === 'service') return key;
  for (const [index, word] of words.entries()) key += index === skipped ? '\t' : `${word.key} `;
  return key;
}

/** The gravest first, and then the most frequent. */
export function byImportance(
  { occurrences: one, rest }: Problem,
  { occurrences: other, rest: otherRest }: Problem,
): number {
  return (
    other.worst.gravity - one.worst.gravity || Number(!!rest) - Number(!!otherRest) || other.count - one.count
  );
}
