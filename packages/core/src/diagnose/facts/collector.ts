import { MASK } from '../../secrets/keys.js';
import { isSameSql } from '../../text/sql.js';
import { mentions } from '../../text/words.js';
import { RANK } from './keys.js';

/** A property of an error that is worth showing beside its message, such as `status=503`. */
export interface Fact {
  key: string;
  /** The value as text, with any secrets replaced by `***`. */
  value: string;
  /** How to print the value: `json` needs no quotes, and `styled` has colours and is never cut. */
  form?: 'json' | 'styled';
}

// A shorter value, such as `7`, may appear in the sentence by chance, so it never counts as a repeat.
const SHORTEST_REPEAT = 3;
// Limits the work, because getters can produce new properties without end.
const MAX_FACTS = 200;

/** Collects an error's facts, except duplicates and those already in its sentence (`Unable to ACTION: REASON`). */
export class FactCollector {
  /** Tells the code that adds facts to include `false` values and Buffers, which it otherwise skips. */
  readonly isThorough: boolean;
  readonly #entries: { fact: Fact; rank: number }[] = [];
  readonly #sentence: string;
  readonly #messages: string[];

  /** `sentence` is the text that is printed above the facts. `messages` are those of the error and its causes. */
  constructor(sentence: string, messages: string[], isThorough: boolean) {
    this.#messages = messages;
    this.isThorough = isThorough;
    this.#sentence = sentence;
  }

  /** The facts collected so far, in order of rank. */
  get facts(): Fact[] {
    // Calling `sort` is slow even for one item, and most errors have at most one fact.
    if (this.#entries.length > 1) this.#entries.sort((first, second) => first.rank - second.rank);
    return this.#entries.map(({ fact }) => fact);
  }

  get isFull(): boolean {
    return this.#entries.length >= MAX_FACTS;
  }

  /** Adds a fact, unless the sentence or an earlier fact already shows its value. A lower `rank` is shown earlier. */
  add(key: string, value: string, rank: number, form?: Fact['form']): void {
    const isPairShown = this.#sentence.includes('=') && mentions(this.#sentence, `${key}=${value}`);
    if (!this.alreadyShows(value) && !isPairShown) this.addEvenIfShown(key, value, rank, form);
  }

  /** Adds `code=ENOENT` or the like, unless the sentence has that exact name. People search logs for the name. */
  addErrnoName(name: string): void {
    if (!this.#sentence.includes(name)) this.addEvenIfShown('code', name, RANK.code);
  }

  /** Adds a fact even if the sentence has its value, as with `stdout=hi` under `Unable to run 'echo hi'`. */
  addEvenIfShown(key: string, value: string, rank: number, form?: Fact['form']): void {
    if (!value || this.isFull) return;
    if (this.#entries.some(({ fact }) => fact.key === key && fact.value === value)) return;
    this.#entries.push({ fact: { key, value, form }, rank: value === MASK ? RANK.minor : rank });
  }

  equalsErrorMessage(value: unknown): boolean {
    return typeof value === 'string' && this.#messages.includes(value);
  }

  isInErrorMessage(text: string): boolean {
    return this.#messages.some((message) => message.includes(text));
  }

  /** Whether the sentence or an earlier fact shows this value. */
  alreadyShows(value: string): boolean {
    if (value.length < SHORTEST_REPEAT || value === MASK || value === 'true' || value === 'false')
      return false;
    return mentions(this.#sentence, value) || this.#entries.some(({ fact }) => factShows(fact, value));
  }
}

/** Whether the fact has this value, is the same SQL statement, or is JSON that contains this object. */
function factShows(fact: Fact, value: string): boolean {
  if (fact.value === value || isSameSql(fact.value, value)) return true;
  return fact.form === 'json' && value.startsWith('{') && fact.value.includes(value);
}
