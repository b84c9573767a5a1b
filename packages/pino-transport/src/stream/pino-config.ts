import type { EventEmitter } from 'node:events';
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { PinoConfig } from '../settings.js';

type Listener = (message: unknown) => void;
type Port = { on(event: 'message', listener: Listener): unknown };

/** Whether pino started this thread to run its transports. pino's thread-stream gives such a worker a `stateBuf`. */
export const inTransportWorker: boolean = workerData?.stateBuf instanceof SharedArrayBuffer;

/**
 * Calls `onConfig` with the logger's settings if pino sends them, as 8.21 and later do. They come as a message, on
 * `stream` or on a worker's port. A worker's records come through shared memory, and so can overtake that message. Call
 * the returned function before handling the first record: it delivers the settings at once if they are still queued.
 */
export function listenForConfig(stream: EventEmitter, onConfig: (config: PinoConfig) => void): () => void {
  stream.on('message', (message) => isConfig(message) && onConfig(message.config));
  const port = inTransportWorker ? parentPort : null;
  if (!port) return () => {};

  let isWaiting = true;
  const listener: Listener = (message) => {
    if (!isWaiting || !isConfig(message)) return;
    isWaiting = false;
    port.off('message', listener);
    replayToLateListeners(port, message);
    onConfig(message.config);
  };
  port.on('message', listener);
  return () => {
    while (isWaiting) {
      const received = receiveMessageOnPort(port);
      if (!received) return;
      port.emit('message', received.message);
    }
  };
}

function isConfig(message: unknown): message is { config: PinoConfig } {
  return Object(message).code === 'PINO_CONFIG';
}

/** Repeats pino's config message to later listeners, since a transport that loads later may wait for it for ever. */
function replayToLateListeners(port: Port, message: unknown): void {
  const on = port.on.bind(port);
  port.on = (event: 'message', listener: Listener): unknown => {
    if (event === 'message') queueMicrotask(() => listener(message));
    return on(event, listener);
  };
}
