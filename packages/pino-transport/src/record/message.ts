// Reads a record's message, which is not always a string: winston stores `logger.error({ event: 'x' })` as an object.
import { maskProperty } from '@cant/core/internal';
import type { Settings } from '../settings.js';
import { isJsonObject, type LogRecord, messageKeyOf } from './record.js';

// The properties of an object message that can serve as its text, in the order in which they are tried
const TEXT_KEYS = ['message', 'msg', 'title', 'description', 'reason', 'event'];

/** The text of a record's message, and where it was. */
export interface RecordMessage {
  /** Undefined if the record has no message, or none that can be shown as text. */
  text: string | undefined;
  /** The record's key for its message. */
  key: string;
  /** Set when the text is one property of an object message. Its other properties print like the record's fields. */
  innerKey?: string;
}

/**
 * Returns the record's message as text. An array of strings is joined. An object gives a property such as `title`, or
 * else its JSON with secrets masked. If the record has an error (`hasError`) to supply the text, the JSON is not used.
 */
export function readMessage(record: LogRecord, settings: Settings, hasError: boolean): RecordMessage {
  const key = messageKeyOf(record, settings.messageKey);
  const message = record[key];
  if (typeof message !== 'object' || message === null) return { text: scalarText(message), key };
  if (Array.isArray(message) && message.length > 0 && message.every((item) => typeof item === 'string'))
    return { text: message.join('; '), key };

  const innerKey = TEXT_KEYS.find((name) => isJsonObject(message) && isText(message[name]));
  if (innerKey) return { text: String((message as LogRecord)[innerKey]), key, innerKey };
  // If the `ignore` option hides a property of the message, the JSON is not used, since it would show that property.
  const isPartlyIgnored = String(settings.options.ignore).includes(`${key}.`);
  if (hasError || isPartlyIgnored || Object.keys(message).length === 0) return { text: undefined, key };
  return { text: JSON.stringify(maskProperty(record, key)), key };
}

/** Returns a string, a number or a boolean as text, and undefined for any other value. */
export function scalarText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
}

function isText(value: unknown): boolean {
  return typeof value === 'string' && value !== '';
}
