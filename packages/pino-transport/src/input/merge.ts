import { readEntry } from '../record/entry.js';
import { recordTime } from '../record/time.js';
import type { Settings } from '../settings.js';
import type { LineSink } from './line-handlers.js';

/** One of the logs to merge. */
export interface MergedLog {
  /** Each step of the result reads one chunk, and gives its lines to `queue`. */
  read(queue: LineSink): AsyncIterator<void>;
  /** Takes its lines, each in its turn. */
  sink: LineSink;
}

/** Holds one chunk of each log. A log keeps its own order, and a line with no time stays after the one before it. */
export async function mergeByTime(logs: readonly MergedLog[], settings: Settings): Promise<void> {
  const queues = logs.map((log) => new Queue(log, settings));
  for (const queue of queues) await queue.fill();
  let current = queues[0];
  while (current) {
    // On a tie the same log goes on, so that nothing comes between a crash's record and its text.
    current = queues.reduce((best, queue) => (queue.nextTime < best.nextTime ? queue : best), current);
    if (current.isEmpty) return;
    current.passOne();
    if (current.isEmpty) await current.fill();
  }
}

class Queue {
  readonly #sink: LineSink;
  readonly #steps: AsyncIterator<void>;
  #lines: { time: number; data: string | Buffer }[] = [];
  #next = 0;
  #lastTime = Number.NEGATIVE_INFINITY;

  constructor({ read, sink }: MergedLog, settings: Settings) {
    this.#sink = sink;
    this.#steps = read({
      onLine: (line) => {
        const entry = readEntry(line, settings);
        this.#lastTime = (entry && recordTime(entry.inPinosTerms, settings.timestampKey)) ?? this.#lastTime;
        this.#lines.push({ time: this.#lastTime, data: line });
      },
      onOverflow: (bytes) => this.#lines.push({ time: this.#lastTime, data: bytes }),
    });
  }

  get isEmpty(): boolean {
    return this.#next >= this.#lines.length;
  }

  get nextTime(): number {
    return this.#lines[this.#next]?.time ?? Number.POSITIVE_INFINITY;
  }

  /** Reads until there is a line, or the log ends. */
  async fill(): Promise<void> {
    this.#lines = [];
    this.#next = 0;
    while (this.isEmpty && !(await this.#steps.next()).done);
  }

  passOne(): void {
    const data = this.#lines[this.#next++]?.data;
    if (typeof data === 'string') this.#sink.onLine(data);
    else if (data) this.#sink.onOverflow(data);
  }
}
