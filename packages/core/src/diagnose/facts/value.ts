import { get, isObject, type Properties } from '../../property.js';
import { MASK } from '../../secrets/keys.js';
import { maskText } from '../../secrets/mask-text.js';
import { holdsSecret, isBoundValues } from '../../secrets/mask-value.js';
import { isSql, withoutLiterals } from '../../text/sql.js';
import { withoutColors } from '../../text/words.js';
import { isMachinery, NESTED_PLACES, RANK, searchRank } from './keys.js';
import type { FactSheet } from './sheet.js';

const MAX_DEPTH = 5;
const MAX_ITEMS = 20;
// An object with more is a client's state or a payload.
const MAX_KEYS = 30;

/** Any value, as one fact. A status or a request id inside it is a fact of its own. */
export function addValue(sheet: FactSheet, key: string, value: unknown, rank: number): void {
  let [path, kept] = [key, prune(sheet, value, 0)];
  // `meta.target=email` reads better than JSON.
  while (isObject(kept) && Object.keys(kept).length === 1) {
    const [inner = ''] = Object.keys(kept);
    [path, kept] = [Array.isArray(kept) ? path : `${path}.${inner}`, kept[inner]];
  }
  if (kept === undefined || isKnown(sheet, kept)) return;
  if (isObject(kept)) sheet.add(path, JSON.stringify(kept), rank, true);
  else sheet.add(path, String(kept), rank);
}

export function addScalar(sheet: FactSheet, key: string, value: unknown): void {
  const rank = searchRank(key, value);
  addValue(
    sheet,
    rank === RANK.status ? 'status' : key,
    value,
    rank ?? (value === 0 ? RANK.flag : RANK.value),
  );
}

export function addNestedPlaces(sheet: FactSheet, owner: unknown, key: string): void {
  for (const [[first, second = ''], name] of NESTED_PLACES) {
    const value = first === key ? get(get(owner, key), second) : undefined;
    const rank = searchRank(name, value) ?? RANK.value;
    if (typeof value === 'string' || typeof value === 'number')
      sheet.add(name, maskText(String(value)), rank);
  }
}

/** A masked copy, less machinery. Nothing if that leaves nothing. */
function prune(sheet: FactSheet, value: unknown, depth: number): unknown {
  if (typeof value === 'string') return safeText(value) || undefined;
  if (typeof value === 'number' || typeof value === 'bigint')
    return Number.isFinite(value) ? value : String(value);
  if (!isObject(value)) return value === true || undefined;
  if (value instanceof Date || value instanceof URL) return prune(sheet, value.toJSON(), depth);
  if (depth >= MAX_DEPTH || ArrayBuffer.isView(value) || value.type === 'Buffer' || '_events' in value)
    return undefined;
  const keys = Object.keys(value);
  if (keys.length > MAX_KEYS && !Array.isArray(value)) return undefined;
  const entries = keys.slice(0, Array.isArray(value) ? MAX_ITEMS : MAX_KEYS).flatMap((key) => {
    const kept = pruneMember(sheet, value, key, depth);
    return kept === undefined ? [] : [[key, kept] as const];
  });
  if (entries.length === 0) return undefined;
  return Array.isArray(value) ? entries.map(([, kept]) => kept) : Object.fromEntries(entries);
}

function pruneMember(sheet: FactSheet, owner: Properties, key: string, depth: number): unknown {
  const value = get(owner, key);
  if (key === 'stack' || (key === 'type' && value === 'Object') || isBoundValues(owner, key))
    return undefined;
  if (isMachinery(owner, key)) return void addNestedPlaces(sheet, owner, key);
  if (value && value !== true && holdsSecret(owner, key)) return MASK;
  // A repeat of the message. A short value stays, since an object would be misread without it.
  if (typeof value === 'string' && (key === 'message' || value.includes(' ')) && sheet.knows(value))
    return undefined;
  const rank = searchRank(key, value);
  if (rank === RANK.status || (rank === RANK.requestId && !isObject(value)))
    return void addScalar(sheet, key, value);
  return prune(sheet, value, depth + 1);
}

function safeText(text: string): string {
  const trimmed = withoutColors(text).trim();
  return maskText(isSql(trimmed) ? withoutLiterals(trimmed) : trimmed);
}

function isKnown(sheet: FactSheet, value: unknown): boolean {
  return isObject(value)
    ? Object.values(value).every((inner) => isKnown(sheet, inner))
    : sheet.knows(String(value));
}
