import { get } from '@cant/core/internal';
import { runBounded } from '../process/bounded.js';
import { builtin } from '../process/builtin.js';
import { sleep } from '../process/clock.js';
import type { Deadline } from '../process/deadline.js';
import { pipedTo } from '../process/undocumented.js';
import { hasEnded, isSonicBoom, type LogStream } from './streams.js';

const LOOK_EVERY_MS = 2;
const ACCOUNT_MS = 200;
const NEVER = new Promise<never>(() => {});

/**
 * Waits until a stream has written what it holds, and rejects with the cause if it cannot.
 * With `keepOpen`, a stream that can take a record from an `exit` listener is not ended.
 */
export async function drainStream(stream: LogStream, keepOpen: boolean, deadline: Deadline): Promise<void> {
  // After EPIPE, pino puts one empty function in place of all a stream's methods.
  if (!stream.end || stream.end === stream.write || isStdio(stream)) return;
  const failure = whenFailed(stream);
  if (stream.worker) return drainWorker(stream, keepOpen, deadline, failure);
  const stages = stagesFrom(stream);
  const last = stages.at(-1) ?? stream;
  if (isSonicBoom(stream) || (keepOpen && stream.sync && last === stream))
    return Promise.race([flushAll(stream, deadline), failure]);
  if (isStdio(last) || (keepOpen && last.sync)) return Promise.race([empty(stages, keepOpen), failure]);
  await Promise.race([close(stream, deadline), failure]);
}

/** A logger's `flush` is no drain: for most of pino's streams it calls back early. */
export function flush(target: { flush?(callback: () => void): unknown }): Promise<void> {
  return new Promise((resolve) => {
    if (typeof target.flush !== 'function') return resolve();
    const takesCallback = target.flush.length > 0;
    Promise.resolve(target.flush(() => resolve())).then(
      () => takesCallback || resolve(),
      () => resolve(),
    );
  });
}

async function drainWorker(
  stream: LogStream,
  keepOpen: boolean,
  deadline: Deadline,
  failure: Promise<void>,
): Promise<void> {
  const closed = new Promise((resolve) => stream.on?.('close', resolve));
  const unmute = mute(stream);
  // `end` blocks the thread, so first wait without blocking for as much as we can. If the application has already
  // ended the stream, its worker would throw on being asked to flush.
  if (!stream.writableEnded) await Promise.race([flush(stream), failure]);
  if (keepOpen && !hasEnded(stream)) return unmute();
  const end = (): void => {
    // Otherwise thread-stream puts its `end` off until later, out of our bounds.
    stream.flushSync?.();
    stream.end?.();
  };
  try {
    if (!runBounded(end, deadline.remaining)) return NEVER;
  } catch (error) {
    // The worker's own account of a failure is still on its way.
    await Promise.race([closed, sleep(ACCOUNT_MS)]);
    throw error;
  }
  await closed;
  const error = get(stream, 'writableErrored');
  if (error) throw error;
}

/** sonic-boom is never ended: version 3 counts characters in and bytes out, and would close with records still queued. */
async function flushAll(stream: LogStream, deadline: Deadline): Promise<void> {
  if (stream.sync && stream.minLength === 0) return;
  if (!stream.sync) {
    // `flushSync` would overtake a write that is under way. An empty one makes sure that `drain` comes.
    const idle = new Promise((resolve) => stream.on?.('drain', resolve));
    if (stream.minLength) stream.flush?.(() => {});
    else stream.write('');
    const unmute = mute(stream);
    await idle;
    unmute();
  }
  if (!runBounded(() => stream.flushSync?.(), deadline.remaining)) await NEVER;
}

/** For stages that lead to a stream which never closes, or which need not. */
async function empty(stages: LogStream[], keepOpen: boolean): Promise<void> {
  const [first] = stages as [LogStream];
  const unmute = mute(first);
  const isBusy = (stage: LogStream): boolean =>
    !stage.destroyed &&
    !!(stage.writableLength || stage.readableLength || (!keepOpen && !stage.readableEnded));
  if (!keepOpen) first.end?.();
  while (stages.slice(0, -1).some(isBusy)) await sleep(LOOK_EVERY_MS);
  if (keepOpen) unmute();
}

async function close(stream: LogStream, deadline: Deadline): Promise<void> {
  const { finished, Stream } = builtin('stream');
  const closed = new Promise<unknown>((resolve) => {
    if (stream instanceof Stream) finished(stream as unknown as NodeJS.WritableStream, resolve);
    else if (stream.on) for (const event of ['finish', 'close']) stream.on(event, resolve);
    else resolve(undefined);
  });
  const hasReturned = runBounded(() => stream.end?.(), deadline.remaining);
  mute(stream);
  await (hasReturned ? closed : NEVER);
}

/** A record after the end would throw, and a steady flow would never drain. Gives what undoes it. */
function mute(stream: LogStream): () => void {
  const { write } = stream;
  const muted = (): boolean => true;
  stream.write = muted;
  return () => {
    if (stream.write === muted) stream.write = write;
  };
}

/** A reader that has left is no failure, and nothing more can be written to it. */
function whenFailed(stream: LogStream): Promise<void> {
  const failure = new Promise<void>((resolve, reject) => {
    stream.on?.('error', (error) => (get(error, 'code') === 'EPIPE' ? resolve() : reject(error)));
  });
  failure.catch(() => {});
  return failure;
}

function stagesFrom(stream: LogStream): LogStream[] {
  const stages = new Set([stream]);
  for (const stage of stages) {
    const next = isStdio(stage) ? undefined : pipedTo(stage);
    if (next) stages.add(next as LogStream);
  }
  return [...stages];
}

function isStdio(stream: unknown): boolean {
  return stream === process.stdout || stream === process.stderr;
}
