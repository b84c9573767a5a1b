import { MASK } from '../../secrets/keys.js';
import { mentions } from '../../text/words.js';
import { RANK } from './keys.js';

/** Something that an error knows, and its sentence does not say. */
export interface Fact {
  key: string;
  /** With its secrets masked. */
  value: string;
}

/** The same, with what its layout needs. */
export interface RankedFact extends Fact {
  rank: number;
  isJson: boolean;
}

// A value as short as `7` can stand in a sentence by chance.
const SHORTEST_TELLING = 3;
// A getter can make up properties for ever.
const MAX_FACTS = 200;

/** Takes each fact once, and none that has been said. */
export class FactSheet {
  readonly #facts: RankedFact[] = [];
  readonly #sayings: () => string;
  #said: string | undefined;

  constructor(said: () => string) {
    this.#sayings = said;
  }

  /** The most searched for first. */
  get facts(): RankedFact[] {
    return this.#facts.sort((first, second) => first.rank - second.rank);
  }

  get isFull(): boolean {
    return this.#facts.length >= MAX_FACTS;
  }

  add(key: string, value: string, rank: number, isJson: boolean = false): void {
    if (!this.knows(value)) this.insist(key, value, rank, isJson);
  }

  /** For a fact that counts even if its words stand in the sentence, as a command's do in its output. */
  insist(key: string, value: string, rank: number, isJson: boolean = false): void {
    const isRepeat = this.#facts.some((fact) => fact.key === key && fact.value === value);
    if (value && !isRepeat && !this.isFull)
      this.#facts.push({ key, value, rank: value === MASK ? RANK.flag : rank, isJson });
  }

  knows(value: string): boolean {
    if (value.length < SHORTEST_TELLING || value === MASK || value === 'true') return false;
    this.#said ??= this.#sayings();
    return (
      mentions(this.#said, value) || this.#facts.some((fact) => fact.value === value || isPartOf(fact, value))
    );
  }
}

function isPartOf({ value, isJson }: RankedFact, json: string): boolean {
  return isJson && json.startsWith('{') && value.includes(json);
}
