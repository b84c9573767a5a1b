// Reads a pino logger's serializers, and tells those that the user supplied from those that this package installed.
import { safeGet } from '@cant/core/internal';

export type Serializer = (value: unknown) => unknown;
export type Serializers = Record<string, Serializer | undefined>;

/** The public symbol under which a pino logger keeps its serializers, including any that a child logger adds. */
export const SERIALIZERS: unique symbol = Symbol.for('pino.serializers');

// `Symbol.for`, so that this package's ES module and CommonJS builds recognise each other's serializers.
const IS_OURS = Symbol.for('cant.serializer');

export function serializersOf(logger: unknown): Serializers {
  return Object(safeGet(logger, SERIALIZERS));
}

/** Marks the serializer so that `isUserSerializer` is false for it, and returns it. */
export function markAsOurs(serializer: Serializer): Serializer {
  return Object.assign(serializer, { [IS_OURS]: true });
}

export function isUserSerializer(serializer: Serializer | undefined): serializer is Serializer {
  return serializer !== undefined && !safeGet(serializer, IS_OURS);
}

/**
 * Returns the user's error serializer, or undefined if there is none. `errorKey` is `err`, or the value of pino's
 * `errorKey` option. If the user has no serializer for that key, the one for `err` is used, as in pino.
 */
export function userErrorSerializer(serializers: Serializers, errorKey: string): Serializer | undefined {
  return [serializers[errorKey], serializers.err].find(isUserSerializer)?.bind(serializers);
}
