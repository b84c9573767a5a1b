import type { ChainLink } from '../diagnose/chain.js';
import { safeGet } from '../property.js';

const NUMBER_KEYS = ['code', 'status', 'statusCode', 'httpStatusCode'];

/** Returns whichever of these the error has: its errno name or `code`, its wait status, and its HTTP statuses. */
export function codesOf({ error: { code, properties }, parsed }: ChainLink): unknown[] {
  const numbers = new Set<unknown>();
  // HTTP clients keep the status in `response`, and the AWS SDK keeps it in `$metadata`.
  for (const holder of [properties, safeGet(properties, 'response'), safeGet(properties, '$metadata')]) {
    for (const key of holder ? NUMBER_KEYS : []) numbers.add(safeGet(holder, key));
  }
  const name = parsed.errno?.name ?? parsed.code ?? code;
  return [name, parsed.waitStatus, ...[...numbers].filter(Number.isInteger)].filter(Boolean);
}
