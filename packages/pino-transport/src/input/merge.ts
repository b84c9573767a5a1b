import { readEntry } from '../record/entry.js';
import { recordTime } from '../record/time.js';
import type { Settings } from '../settings.js';
import type { LineSink } from './line-handlers.js';

/** One of the logs to merge. */
interface InputLog {
  /** Returns an iterator. Each of its steps reads one chunk, and passes the lines to the callbacks in `queueSink`. */
  read(queueSink: LineSink): AsyncIterator<void>;
  /** The callbacks that receive each of this log's lines when its turn comes in the merged order. */
  sink: LineSink;
  /** Called at the log's end if its time fell more often than it rose. The merged output is then out of order. */
  onNewestFirst(): void;
}

/**
 * Interleaves the lines of several logs by time, holding only one chunk of each log in memory. Each log must be oldest
 * first. A log's lines keep their order, and a line with no time stays directly after the line before it.
 */
export async function mergeByTime(logs: readonly InputLog[], settings: Settings): Promise<void> {
  const queues = logs.map((log) => new LineQueue(log, settings));
  for (const queue of queues) await queue.fill();
  let current = queues[0];
  while (current) {
    // On a tie the current log continues. Lines with no time, such as a stack trace, share the time of the record
    // before them, and so stay with that record.
    current = queues.reduce((best, queue) => (queue.nextTime < best.nextTime ? queue : best), current);
    if (current.isEmpty) return;
    current.passNextLine();
    if (current.isEmpty) await current.fill();
  }
}

/** The lines of one log that have been read and not yet passed on. */
class LineQueue {
  readonly #log: InputLog;
  readonly #chunkReader: AsyncIterator<void>;
  #lines: { time: number; data: string | Buffer }[] = [];
  #nextIndex = 0;
  #lastTime = Number.NEGATIVE_INFINITY;
  /** Rises by one when the time moves forwards, and falls by one when it moves backwards. */
  #trend = 0;

  constructor(log: InputLog, settings: Settings) {
    this.#log = log;
    this.#chunkReader = log.read({
      onLine: (line) => {
        const entry = readEntry(line, settings);
        const time = entry && recordTime(entry.normalizedRecord, settings.timestampKey);
        if (time !== undefined) this.#noteTime(time);
        this.#lines.push({ time: this.#lastTime, data: line });
      },
      onOverlongLine: (bytes) => this.#lines.push({ time: this.#lastTime, data: bytes }),
    });
  }

  get isEmpty(): boolean {
    return this.#nextIndex >= this.#lines.length;
  }

  get nextTime(): number {
    return this.#lines[this.#nextIndex]?.time ?? Number.POSITIVE_INFINITY;
  }

  /** Reads until there is a line, or the log ends. */
  async fill(): Promise<void> {
    this.#lines = [];
    this.#nextIndex = 0;
    while (this.isEmpty && !(await this.#chunkReader.next()).done);
    if (this.isEmpty && this.#trend < 0) this.#log.onNewestFirst();
  }

  passNextLine(): void {
    const data = this.#lines[this.#nextIndex++]?.data;
    if (typeof data === 'string') this.#log.sink.onLine(data);
    else if (data) this.#log.sink.onOverlongLine(data);
  }

  #noteTime(time: number): void {
    if (Number.isFinite(this.#lastTime)) this.#trend += Math.sign(time - this.#lastTime);
    this.#lastTime = time;
  }
}
