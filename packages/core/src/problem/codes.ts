import type { ChainLink } from '../diagnose/chain.js';
import { safeGet } from '../property.js';

const NUMERIC_CODE_KEYS = ['code', 'status', 'statusCode', 'httpStatusCode'];

/**
 * Returns whichever of these the error has: its errno name or `code`, a child process's wait status (its exit code and
 * signal in one number), and any integer codes, such as an HTTP status.
 */
export function codesOf({ error: { code, properties }, parsed }: ChainLink): unknown[] {
  const numbers = new Set<unknown>();
  // HTTP clients keep the status in `response`, and the AWS SDK keeps it in `$metadata`.
  for (const holder of [properties, safeGet(properties, 'response'), safeGet(properties, '$metadata')]) {
    for (const key of holder ? NUMERIC_CODE_KEYS : []) numbers.add(safeGet(holder, key));
  }
  const name = parsed.errno?.name ?? parsed.code ?? code;
  return [name, parsed.waitStatus, ...[...numbers].filter(Number.isInteger)].filter(Boolean);
}
