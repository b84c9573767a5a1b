import { get } from '../property.js';
import type { Link } from './chain.js';

const NUMBER_KEYS = ['code', 'status', 'statusCode', 'httpStatusCode'];

/** Returns whichever of these the error has: its errno name or `code`, its wait status, and its HTTP statuses. */
export function codesOf({ cause: { code, fields }, reading }: Link): unknown[] {
  const numbers = new Set<unknown>();
  for (const holder of [fields, get(fields, 'response'), get(fields, '$metadata')]) {
    for (const key of holder ? NUMBER_KEYS : []) numbers.add(get(holder, key));
  }
  const name = reading.errno?.name ?? reading.code ?? code;
  return [name, reading.status, ...[...numbers].filter(Number.isInteger)].filter(Boolean);
}
