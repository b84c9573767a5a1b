import { finished, type Writable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import type { Destination, OnFailure } from './destination.js';

/** As in pino, a destination needs only a `write` method. */
type UserStream = { write(text: string): unknown; fd?: number; flushSync?(): void } & Partial<
  Omit<Writable, 'write'>
>;

const RESUME_EVENTS = ['drain', 'error', 'close'];

/** Wraps a user's stream, which gets one write for each record, as from pino-pretty. Errors go to `onFailure`. */
export function writableDestination(stream: UserStream, onFailure: OnFailure): Destination {
  const decoder = new StringDecoder();
  let isFull = false;
  let resumeProducer: (() => void) | undefined;
  const tryOrReport = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      onFailure(error);
    }
  };
  stream.on?.('error', onFailure);
  for (const event of RESUME_EVENTS) {
    stream.on?.(event, () => {
      const resume = resumeProducer;
      isFull = false;
      resumeProducer = undefined;
      resume?.();
    });
  }

  return {
    fd: stream.fd,
    // A real stream inherits `write`. One that is set on the object, as pm2 does to stdout, may send the text anywhere.
    mayBypassFd: Object.hasOwn(stream, 'write'),
    write: (data) =>
      tryOrReport(() => {
        const refused = stream.write(typeof data === 'string' ? data : decoder.write(data)) === false;
        // Count the stream as full only if it can still emit one of RESUME_EVENTS. Otherwise the wait would never end.
        isFull = refused && !!stream.on && !stream.destroyed && !stream.errored && !stream.writableEnded;
      }),
    // `send` writes out a destination's buffer, and this wrapper has none.
    send(): void {},
    resumeLaterIfFull(resume: () => void): boolean {
      resumeProducer = isFull ? resume : undefined;
      return isFull;
    },
    flushSync: () => tryOrReport(() => stream.flushSync?.()),
    close: () =>
      new Promise((resolve) => {
        if (!stream.end || !stream.on || stream === process.stdout || stream === process.stderr)
          return resolve();
        finished(stream as Writable, { readable: false }, () => resolve());
        tryOrReport(() => stream.end?.());
      }),
  };
}
