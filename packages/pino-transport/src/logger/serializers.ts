import { get } from '@cant/core/internal';

export type Serializer = (value: unknown) => unknown;
export type Serializers = Record<string, Serializer | undefined>;

/** pino documents this one. It has a child logger's serializers too. */
export const SERIALIZERS: unique symbol = Symbol.for('pino.serializers');

// Shared, since the ES module and the CommonJS build can both be loaded.
const OURS = Symbol.for('cant.serializer');

export function serializersOf(logger: unknown): Serializers {
  return Object(get(logger, SERIALIZERS));
}

export function markAsOurs(serializer: Serializer): Serializer {
  return Object.assign(serializer, { [OURS]: true });
}

/** The one that pino would use for an error, unless that is ours. It falls back on `err` whatever its `errorKey` is. */
export function usersSerializer(serializers: Serializers, errorKey: string): Serializer | undefined {
  return [serializers[errorKey], serializers.err].find((serializer) => serializer && !get(serializer, OURS));
}
