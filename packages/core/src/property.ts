/** Any value, seen as properties of unknown type. Reading one can throw. */
export type Properties = Record<string, unknown>;

/** Reads a property of anything. A throwing getter or a revoked Proxy has none. */
export function get(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    return undefined;
  }
}

export function getString(value: unknown, key: string): string | undefined {
  return asString(get(value, key));
}

export function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

export function isObject(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null;
}
