/** An object whose properties have unknown types. Reading one directly can throw, if it is a getter. */
export type Properties = Record<string, unknown>;

/** Returns a property of any value, or undefined if reading it throws, as a getter or a revoked Proxy can. */
export function safeGet(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    return undefined;
  }
}

/** Returns a property of any value if it is a string, and otherwise undefined. Never throws. */
export function getString(value: unknown, key: string): string | undefined {
  return asString(safeGet(value, key));
}

export function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

export function isObject(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null;
}
