import { finished, type Writable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import type { Destination, OnFailure } from './destination.js';

/** As in pino, a destination needs only a `write` method. */
type UserStream = { write(text: string): unknown; fd?: number; flushSync?(): void } & Partial<
  Omit<Writable, 'write'>
>;

const WAKING_EVENTS = ['drain', 'error', 'close'];

/** Wraps a stream that the user passed in. The stream gets one write for each record, as it does from pino-pretty. */
export function writableDestination(stream: UserStream, onFailure: OnFailure): Destination {
  const decoder = new StringDecoder();
  let isFull = false;
  let waiting: (() => void) | undefined;
  const guarded = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      onFailure(error);
    }
  };
  stream.on?.('error', onFailure);
  for (const event of WAKING_EVENTS) {
    stream.on?.(event, () => {
      const resume = waiting;
      isFull = false;
      waiting = undefined;
      resume?.();
    });
  }

  return {
    fd: stream.fd,
    isDiverted: Object.hasOwn(stream, 'write'),
    write: (data) =>
      guarded(() => {
        const refused = stream.write(typeof data === 'string' ? data : decoder.write(data)) === false;
        isFull = refused && !!stream.on && !stream.destroyed && !stream.errored && !stream.writableEnded;
      }),
    send(): void {},
    isBusy(resume: () => void): boolean {
      waiting = isFull ? resume : undefined;
      return isFull;
    },
    flushSync: () => guarded(() => stream.flushSync?.()),
    close: () =>
      new Promise((resolve) => {
        if (!stream.end || !stream.on || stream === process.stdout || stream === process.stderr)
          return resolve();
        finished(stream as Writable, { readable: false }, () => resolve());
        guarded(() => stream.end?.());
      }),
  };
}
