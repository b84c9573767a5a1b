// Receives the text that our transport makes of the handler's record when the transport shares stderr.
// core's records/reported-by.ts describes the exchange.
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
 * Calls `log`, which writes a record, waits for the transport, and returns the record's JSON line. Returns the text that
 * the transport has posted for that line, or undefined when no transport has posted one by then.
 */
export function receiveTransportText(log: () => string | undefined): TransportText | undefined {
  const channel = openChannel();
  const json = log()?.trim();
  // A slow transport may only now be answering for an earlier record.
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
    // A runtime other than Node may take only a MessagePort. The handler then prints its own text.
  }
  channel.close();
  return messages;
}
