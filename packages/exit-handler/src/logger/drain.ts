// Waits, as the process shuts down, for one of pino's streams to write its records. That stream can be sonic-boom
// (from `pino.destination`), thread-stream (for a transport in a worker thread) or any other writable stream.
import { safeGet } from '@cant/core/internal';
import { sleep } from '../process/clock.js';
import type { Deadline } from '../process/deadline.js';
import { runWithTimeLimit } from '../process/time-limit.js';
import { pipeDestination } from '../process/undocumented.js';
import { hasEnded, isSonicBoom, type LogStream } from './streams.js';

const POLL_MS = 2;
// How long to wait for a transport's worker thread to send the cause of its failure.
const WORKER_ERROR_MS = 200;
// When a blocking call such as `stream.end()` runs out of time, `drainStream` waits on this promise. Its caller then
// sees the deadline come first, and reports a timeout.
const NEVER_SETTLES = new Promise<never>(() => {});

/**
 * Waits until a stream has written what it holds, and rejects with the cause if it cannot. Skips stdout and stderr.
 * `deadline` limits only the calls that block the thread, so the caller must also race the result against it.
 * This may end the stream. `keepOpen` keeps a transport or a synchronous stream open, so that `exit` listeners can log.
 */
export async function drainStream(stream: LogStream, keepOpen: boolean, deadline: Deadline): Promise<void> {
  // `end === write` marks a broken pipe: after EPIPE, pino replaces both methods with the same empty function.
  if (!stream.end || stream.end === stream.write || isStdio(stream)) return;
  if (stream.worker) return drainWorker(stream, keepOpen, deadline);
  const streamError = settleOnError(stream);
  const stages = pipelineStages(stream);
  const last = stages.at(-1) ?? stream;
  if (isSonicBoom(stream) || (keepOpen && stream.sync && last === stream))
    return Promise.race([flushWithoutEnding(stream, deadline), streamError]);
  if (isStdio(last) || (keepOpen && last.sync))
    return Promise.race([drainPipeline(stages, keepOpen), streamError]);
  await Promise.race([endAndWait(stream, deadline), streamError]);
}

/**
 * Calls `target.flush`, if there is one, and waits for its callback or its promise. Ignores that promise's rejection.
 * This alone does not drain a pino logger, because most of pino's streams call back before they have written.
 */
export function callFlush(target: { flush?(callback: () => void): unknown }): Promise<void> {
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

/** Drains thread-stream, the stream behind a worker transport. */
async function drainWorker(stream: LogStream, keepOpen: boolean, deadline: Deadline): Promise<void> {
  const streamError = settleOnError(stream);
  const closed = new Promise((resolve) => stream.on?.('close', resolve));
  const unmute = mute(stream);
  // `end` blocks the thread, so first let the asynchronous `flush` write as much as it can. Skip that if the
  // application has already ended the stream, since the worker would then throw.
  if (!stream.writableEnded) await Promise.race([callFlush(stream), streamError]);
  if (keepOpen && !hasEnded(stream)) return unmute();
  const end = (): void => {
    // Flush first, or thread-stream would postpone `end`, and then block outside `runWithTimeLimit`'s time limit.
    stream.flushSync?.();
    stream.end?.();
  };
  try {
    if (!runWithTimeLimit(end, deadline.remaining)) return NEVER_SETTLES;
  } catch (error) {
    // Wait briefly for the worker to send its own error, which names the cause better than the error from `end`.
    await Promise.race([closed, sleep(WORKER_ERROR_MS)]);
    throw error;
  }
  await closed;
  const error = safeGet(stream, 'writableErrored');
  if (error) throw error;
}

/**
 * Flushes sonic-boom or a synchronous stream, and leaves it open. sonic-boom is never ended: with non-ASCII text, its
 * version 3 underestimates how much is still queued, so `end` would close the file too early.
 * See https://github.com/pinojs/sonic-boom/issues/139.
 */
async function flushWithoutEnding(stream: LogStream, deadline: Deadline): Promise<void> {
  if (stream.sync && stream.minLength === 0) return;
  if (!stream.sync) {
    // Wait for the `drain` event first, or `flushSync` would overtake a write that is under way.
    const idle = new Promise((resolve) => stream.on?.('drain', resolve));
    // Either of these calls makes sonic-boom emit `drain`.
    if (stream.minLength) stream.flush?.(() => {});
    else stream.write('');
    const unmute = mute(stream);
    await idle;
    unmute();
  }
  if (!runWithTimeLimit(() => stream.flushSync?.(), deadline.remaining)) await NEVER_SETTLES;
}

/** Waits until piped streams have passed their data to the last stage, such as `process.stdout`, which stays open. */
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

/** Ends the stream, and waits until it finishes or closes. */
async function endAndWait(stream: LogStream, deadline: Deadline): Promise<void> {
  const { finished, Stream } = process.getBuiltinModule('stream');
  const closed = new Promise<unknown>((resolve) => {
    if (stream instanceof Stream) finished(stream as unknown as NodeJS.WritableStream, resolve);
    else if (stream.on) for (const event of ['finish', 'close']) stream.on(event, resolve);
    else resolve(undefined);
  });
  const didEndInTime = runWithTimeLimit(() => stream.end?.(), deadline.remaining);
  mute(stream);
  await (didEndInTime ? closed : NEVER_SETTLES);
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

/** Rejects with the stream's next error. Resolves instead for EPIPE, since nobody is reading the output any more. */
function settleOnError(stream: LogStream): Promise<void> {
  const streamError = new Promise<void>((resolve, reject) => {
    stream.on?.('error', (error) => (safeGet(error, 'code') === 'EPIPE' ? resolve() : reject(error)));
  });
  // Prevent an unhandled rejection, in case the error comes while nothing awaits this promise.
  streamError.catch(() => {});
  return streamError;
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
