import { Counter } from './counter.js';
import { ANY, commonForm, type Word } from './words.js';

const MAX_VALUES = 12;

/** What the messages of one problem have in common, word by word. */
export class MessageForm {
  /** Those of the first message. The key of one that has been learnt to differ is `ANY`. */
  readonly words: Word[];
  readonly #shown: string[];
  /** The names and values that have stood in each place. Ids are too many to be of use. */
  readonly #values: (Counter | undefined)[];

  constructor(words: readonly Word[]) {
    this.words = words.map((word) => ({ ...word }));
    this.#shown = this.words.map(({ text }) => text);
    this.#values = words.map(({ kind }) => (kind === 'value' ? new Counter(MAX_VALUES) : undefined));
  }

  get text(): string {
    return this.words.map(({ gap }, index) => this.#shown[index] + gap).join('');
  }

  /** Those of the first place in which they differ, unless there are too many to be of use. */
  get values(): Counter | undefined {
    return this.#values.find((values) => values && values.counts.size > 1 && !values.hasMore);
  }

  add(words: readonly Word[]): void {
    for (const [index, { text, kind }] of words.entries()) {
      if (kind === 'value') this.#values[index]?.add(text);
      this.#widen(index, text);
    }
  }

  /** `count` and `otherCount` are how many errors each form stands for. */
  absorb(other: MessageForm, count: number, otherCount: number): void {
    for (const [index, word] of this.words.entries()) {
      const differs = word.key !== other.words[index]?.key;
      if (differs || this.#values[index] || other.#values[index]) {
        const values = this.#valuesAt(index, count);
        values.absorb(other.#valuesAt(index, otherCount));
        this.#values[index] = values;
      }
      if (differs) word.key = ANY;
      this.#widen(index, other.#shown[index] ?? '');
    }
  }

  /** A sentence about the first error, with `…` where the messages differ. */
  generalize(sentence: string): string {
    let general = sentence;
    // From the end, where a sentence has the message.
    let end = general.length;
    for (let index = this.words.length - 1; index > 0; index--) {
      const { text } = this.words[index] as Word;
      const start = general.lastIndexOf(text, end - text.length);
      if (start < 0) continue;
      general = general.slice(0, start) + this.#shown[index] + general.slice(start + text.length);
      end = start;
    }
    return general;
  }

  #valuesAt(index: number, count: number): Counter {
    const known = this.#values[index];
    if (known) return known;
    const values = new Counter(MAX_VALUES);
    const { text, kind } = this.words[index] as Word;
    if (kind !== 'id') values.add(text, count);
    return values;
  }

  #widen(index: number, text: string): void {
    const shown = this.#shown[index];
    if (shown !== undefined && shown !== ANY) this.#shown[index] = commonForm(shown, text);
  }
}
