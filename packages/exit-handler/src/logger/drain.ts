import { safeGet } from '@cant/core/internal';
import { sleep } from '../process/clock.js';
import type { Deadline } from '../process/deadline.js';
import { runWithTimeLimit } from '../process/time-limit.js';
import { pipeDestination } from '../process/undocumented.js';
import { hasEnded, isSonicBoom, type LogStream } from './streams.js';

const POLL_MS = 2;
// How long to wait for a worker transport to send the cause of its failure.
const WORKER_ERROR_MS = 200;
// Awaited when a blocking call was interrupted, so that the caller's deadline reports the timeout.
const NEVER = new Promise<never>(() => {});

/**
 * Waits until a stream has written what it holds, and rejects with the cause if it cannot.
 * With `keepOpen`, a stream that can write synchronously stays open, so that `exit` listeners can still log.
 */
export async function drainStream(stream: LogStream, keepOpen: boolean, deadline: Deadline): Promise<void> {
  // After EPIPE, pino replaces all of a stream's methods with the same empty function.
  if (!stream.end || stream.end === stream.write || isStdio(stream)) return;
  const failure = rejectOnError(stream);
  if (stream.worker) return drainWorker(stream, keepOpen, deadline, failure);
  const stages = pipelineStages(stream);
  const last = stages.at(-1) ?? stream;
  if (isSonicBoom(stream) || (keepOpen && stream.sync && last === stream))
    return Promise.race([drainSonicBoom(stream, deadline), failure]);
  if (isStdio(last) || (keepOpen && last.sync))
    return Promise.race([drainPipeline(stages, keepOpen), failure]);
  await Promise.race([endAndWait(stream, deadline), failure]);
}

/**
 * Calls `target.flush`, if there is one, and waits for its callback or its promise.
 * This alone does not drain a pino logger, because most of pino's streams call back before they have written.
 */
export function flush(target: { flush?(callback: () => void): unknown }): Promise<void> {
  return new Promise((resolve) => {
    if (typeof target.flush !== 'function') return resolve();
    // A `flush` that declares a callback is done when it calls back. Any other is done when its result settles.
    const takesCallback = target.flush.length > 0;
    Promise.resolve(target.flush(() => resolve())).then(
      () => takesCallback || resolve(),
      () => resolve(),
    );
  });
}

/** Drains thread-stream, which is the stream behind a worker transport. */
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
    // Flush first, or thread-stream would postpone `end`, and then block outside `runWithTimeLimit`'s time limit.
    stream.flushSync?.();
    stream.end?.();
  };
  try {
    if (!runWithTimeLimit(end, deadline.remaining)) return NEVER;
  } catch (error) {
    // Wait briefly for the worker to send its own error, which names the cause better than this one.
    await Promise.race([closed, sleep(WORKER_ERROR_MS)]);
    throw error;
  }
  await closed;
  const error = safeGet(stream, 'writableErrored');
  if (error) throw error;
}

/**
 * Flushes sonic-boom, the stream behind `pino.destination`, without ending it. Its version 3 counts characters coming
 * in but bytes going out, so with non-ASCII text `end` would close the file while records are still queued.
 */
async function drainSonicBoom(stream: LogStream, deadline: Deadline): Promise<void> {
  if (stream.sync && stream.minLength === 0) return;
  if (!stream.sync) {
    // Wait for `drain` first, or `flushSync` would overtake a write under way. The flush or empty write forces that
    // event.
    const idle = new Promise((resolve) => stream.on?.('drain', resolve));
    if (stream.minLength) stream.flush?.(() => {});
    else stream.write('');
    const unmute = mute(stream);
    await idle;
    unmute();
  }
  if (!runWithTimeLimit(() => stream.flushSync?.(), deadline.remaining)) await NEVER;
}

/** Waits until piped streams have passed everything to their last one, which stays open, as `process.stdout` does. */
async function drainPipeline(stages: LogStream[], keepOpen: boolean): Promise<void> {
  const [first] = stages as [LogStream];
  const unmute = mute(first);
  const isBusy = (stage: LogStream): boolean =>
    !stage.destroyed &&
    !!(stage.writableLength || stage.readableLength || (!keepOpen && !stage.readableEnded));
  if (!keepOpen) first.end?.();
  while (stages.slice(0, -1).some(isBusy)) await sleep(POLL_MS);
  if (keepOpen) unmute();
}

/** Ends any other kind of stream, and waits for it to finish. */
async function endAndWait(stream: LogStream, deadline: Deadline): Promise<void> {
  const { finished, Stream } = process.getBuiltinModule('stream');
  const closed = new Promise<unknown>((resolve) => {
    if (stream instanceof Stream) finished(stream as unknown as NodeJS.WritableStream, resolve);
    else if (stream.on) for (const event of ['finish', 'close']) stream.on(event, resolve);
    else resolve(undefined);
  });
  const hasReturned = runWithTimeLimit(() => stream.end?.(), deadline.remaining);
  mute(stream);
  await (hasReturned ? closed : NEVER);
}

/**
 * Drops what is written to `stream` from now on, because a write after `end` throws, and a steady flow of records would
 * keep the stream from draining. Returns a function that restores `write`.
 */
function mute(stream: LogStream): () => void {
  const { write } = stream;
  const muted = (): boolean => true;
  stream.write = muted;
  return () => {
    if (stream.write === muted) stream.write = write;
  };
}

/** Rejects with the stream's next error. Resolves instead for EPIPE, since a reader that has gone wants no more. */
function rejectOnError(stream: LogStream): Promise<void> {
  const failure = new Promise<void>((resolve, reject) => {
    stream.on?.('error', (error) => (safeGet(error, 'code') === 'EPIPE' ? resolve() : reject(error)));
  });
  failure.catch(() => {});
  return failure;
}

/** Returns `stream`, followed by each stream that its data is piped through. */
function pipelineStages(stream: LogStream): LogStream[] {
  const stages = new Set([stream]);
  for (const stage of stages) {
    const next = isStdio(stage) ? undefined : pipeDestination(stage);
    if (next) stages.add(next as LogStream);
  }
  return [...stages];
}

function isStdio(stream: unknown): boolean {
  return stream === process.stdout || stream === process.stderr;
}
