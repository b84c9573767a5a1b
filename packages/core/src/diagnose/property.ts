/** Reads a property of anything. A throwing getter or a revoked Proxy has none. */
export function get(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    return undefined;
  }
}

export function getString(value: unknown, key: string): string | undefined {
  const property = get(value, key);
  return typeof property === 'string' ? property : undefined;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
