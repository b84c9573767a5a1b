// The exit handler both logs a crash and prints it on stderr. If @cant/pino-transport writes to the same place as
// stderr, the crash would show twice. So the transport does not print that record. It posts the formatted text on a
// BroadcastChannel, and this file receives the text for the exit handler to print.
import type { BroadcastChannel, MessagePort } from 'node:worker_threads';
import { processIdentity, safeGet } from '@cant/core/internal';

/** What the transport would have printed for a record. */
export interface TransportText {
  /** The record's time, level and pid, as in `[12:00:00.000] FATAL (4242): `. Empty if the transport shows none. */
  header: string;
  /** The whole text, including the header and the record's fields. */
  text: string;
}

/**
 * Calls `log`, and returns the text that the transport has posted for the logged record, or undefined if there is none.
 * `log` must write one record, block until the transport has processed it, and return the record's JSON line.
 */
export function receiveTransportText(log: () => string | undefined): TransportText | undefined {
  const channel = openChannel();
  const json = log()?.trim();
  // Match the message by its JSON line, since a slow transport may also have posted the text of an earlier record.
  return takeMessagesAndClose(channel).find((message) => safeGet(message, 'json') === json) as
    | TransportText
    | undefined;
}

/** Returns undefined when the channel cannot be opened, which must not keep the crash from being logged. */
function openChannel(): BroadcastChannel | undefined {
  try {
    return new (process.getBuiltinModule('worker_threads').BroadcastChannel)(processIdentity());
  } catch {
    return undefined;
  }
}

function takeMessagesAndClose(channel: BroadcastChannel | undefined): unknown[] {
  if (!channel) return [];
  // Node documents that `receiveMessageOnPort` takes a BroadcastChannel, but its types do not say so.
  const receive = (): unknown =>
    process.getBuiltinModule('worker_threads').receiveMessageOnPort(channel as unknown as MessagePort)
      ?.message;
  const messages: unknown[] = [];
  try {
    for (let message = receive(); message !== undefined; message = receive()) messages.push(message);
  } catch {
    // In a runtime other than Node, `receiveMessageOnPort` may accept only a MessagePort. No text is received then.
  }
  channel.close();
  return messages;
}
