import { MASK } from '../../secrets/keys.js';
import { isSameStatement } from '../../text/sql.js';
import { mentions } from '../../text/words.js';
import { RANK } from './keys.js';

/** Something that an error knows, and its sentence does not say. */
export interface Fact {
  key: string;
  /** With its secrets masked. */
  value: string;
  /** For the layout only. `json` needs no quotes. `styled` is a prettifier's text, whose length and colours stay. */
  form?: 'json' | 'styled';
}

// A value as short as `7` can stand in a sentence by chance.
const SHORTEST_REPEAT = 3;
// A getter can make up properties for ever.
const MAX_FACTS = 200;

/** Takes each fact once, and none that the sentence shows already. */
export class FactSheet {
  /** Whether `false` values and bytes are facts too. They are mostly noise, which a log's reader can find in the record. */
  readonly isThorough: boolean;
  readonly #entries: { fact: Fact; rank: number }[] = [];
  readonly #sentence: string;
  readonly #messages: string[];

  constructor(sentence: string, messages: string[], isThorough: boolean) {
    this.#messages = messages;
    this.isThorough = isThorough;
    this.#sentence = sentence;
  }

  /** The facts, with those that people search for most first. */
  get facts(): Fact[] {
    // `sort` is slow to start, and most errors have at most one fact.
    if (this.#entries.length > 1) this.#entries.sort((first, second) => first.rank - second.rank);
    return this.#entries.map(({ fact }) => fact);
  }

  get isFull(): boolean {
    return this.#entries.length >= MAX_FACTS;
  }

  add(key: string, value: string, rank: number, form?: Fact['form']): void {
    const isPairShown = this.#sentence.includes('=') && mentions(this.#sentence, `${key}=${value}`);
    if (!this.shows(value) && !isPairShown) this.addEvenIfShown(key, value, rank, form);
  }

  /** Adds an errno's name, unless the sentence has it in exactly that spelling, which is how people search. */
  addErrnoName(name: string): void {
    if (!this.#sentence.includes(name)) this.addEvenIfShown('code', name, RANK.code);
  }

  /** Adds a fact that the sentence may contain by chance, as a command may contain its child's output. */
  addEvenIfShown(key: string, value: string, rank: number, form?: Fact['form']): void {
    if (!value || this.isFull) return;
    if (this.#entries.some(({ fact }) => fact.key === key && fact.value === value)) return;
    this.#entries.push({ fact: { key, value, form }, rank: value === MASK ? RANK.flag : rank });
  }

  /** Whether the value is a copy of one of the errors' whole messages, which the sentence has taken apart. */
  isMessage(value: unknown): boolean {
    return typeof value === 'string' && this.#messages.includes(value);
  }

  /** Whether one of the errors' messages contains this text, as a wrapper's contains its cause's. */
  isInMessage(text: string): boolean {
    return this.#messages.some((message) => message.includes(text));
  }

  /** Whether the sentence or an earlier fact shows this value. */
  shows(value: string): boolean {
    if (value.length < SHORTEST_REPEAT || value === MASK || value === 'true' || value === 'false')
      return false;
    return mentions(this.#sentence, value) || this.#entries.some(({ fact }) => holds(fact, value));
  }
}

function holds(fact: Fact, value: string): boolean {
  if (fact.value === value || isSameStatement(fact.value, value)) return true;
  return fact.form === 'json' && value.startsWith('{') && fact.value.includes(value);
}
