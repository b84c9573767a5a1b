// Turns a value of any type into facts: the `key=value` pairs that are printed under an error. Secrets are masked with
// `***`, and noise, such as sockets and empty strings, is pruned. A fact with a lower `rank` is printed earlier.
import { isObject, type Properties, safeGet } from '../../property.js';
import { classifyProperty } from '../../secrets/classify.js';
import { KEPT_HEADERS, KEPT_METADATA, MASK } from '../../secrets/keys.js';
import { maskText } from '../../secrets/mask-text.js';
import { parseJson } from '../../text/json.js';
import { isSql, maskSqlLiterals } from '../../text/sql.js';
import { joinLines, withoutColors } from '../../text/words.js';
import type { FactCollector } from './collector.js';
import { isUninformative, RANK, rankByKey } from './keys.js';

const MAX_DEPTH = 5;
const MAX_ITEMS = 20;
// An object with more keys is probably a client's state or a payload, and is not shown.
const MAX_KEYS = 30;

const MAX_TEXT_BYTES = 200;
const MAX_HEX_BYTES = 16;

/** Adds a value as one fact, unless pruning leaves nothing. An HTTP status or a request id in it gets its own fact. */
export function addValue(collector: FactCollector, key: string, value: unknown, rank: number): void {
  if (value !== undefined) addPruned(collector, key, maskAndPrune(collector, value, 0), rank);
}

function addPruned(collector: FactCollector, key: string, value: unknown, rank: number): void {
  if (!isObject(value)) {
    if (value !== undefined) collector.add(key, String(value), rank);
    return;
  }
  const [first = '', ...others] = Object.keys(value);
  // An object with one member is flattened: `meta={"target":"email"}` becomes `meta.target=email`.
  if (others.length === 0)
    addPruned(collector, Array.isArray(value) ? key : `${key}.${first}`, value[first], rank);
  else if (!isAllAlreadyShown(collector, value)) collector.add(key, JSON.stringify(value), rank, 'json');
}

/** Adds a primitive value, ranked by its key. Any HTTP status is given the key `status`. */
export function addScalar(collector: FactCollector, key: string, value: unknown): void {
  const usualRank = value === 0 ? RANK.minor : RANK.value;
  const rank = rankByKey(key, value) ?? usualRank;
  addValue(collector, rank === RANK.status ? 'status' : key, value, rank);
}

/** Adds the request id, retry delay or status in `owner[key]`, if `key` is `headers`, `header` or AWS's `$metadata`. */
export function addUsefulHeaders(collector: FactCollector, owner: unknown, key: string): void {
  if (key !== 'headers' && key !== 'header' && key !== '$metadata') return;
  for (const [inner, name] of Object.entries(key === '$metadata' ? KEPT_METADATA : KEPT_HEADERS)) {
    const value = safeGet(safeGet(owner, key), inner);
    if (typeof value !== 'string' && typeof value !== 'number') continue;
    collector.add(name, maskText(String(value)), rankByKey(name, value) ?? RANK.value);
  }
}

/** Returns a masked copy without noise, or undefined if nothing is left. Moves request ids and statuses to facts. */
function maskAndPrune(collector: FactCollector, value: unknown, depth: number): unknown {
  const json = typeof value === 'string' ? parseJson(value) : undefined;
  if (json !== undefined && depth < MAX_DEPTH) return maskAndPrune(collector, json, depth + 1);
  if (!isObject(value)) return pruneScalar(collector, value);
  if (isBinary(value)) return collector.isThorough ? describeBinary(value) : undefined;
  if (value instanceof Date || value instanceof URL) return maskAndPrune(collector, value.toJSON(), depth);
  // An object with `_events` is an EventEmitter, such as a socket, and says nothing about the failure.
  return depth >= MAX_DEPTH || '_events' in value ? undefined : pruneObject(collector, asPlain(value), depth);
}

function pruneScalar(collector: FactCollector, value: unknown): unknown {
  if (typeof value === 'string') return maskedText(value) || undefined;
  if (typeof value === 'number' || typeof value === 'bigint')
    return Number.isFinite(value) ? value : String(value);
  return value === true || (value === false && collector.isThorough) ? value : undefined;
}

function pruneObject(collector: FactCollector, value: Properties, depth: number): unknown {
  const keys = Object.keys(value);
  const isList = Array.isArray(value);
  if (!isList && keys.length > MAX_KEYS) return undefined;

  const entries = (isList ? keys.slice(0, MAX_ITEMS) : keys)
    .map((key) => [key, pruneMember(collector, value, key, depth)] as const)
    .filter(([, kept]) => kept !== undefined);
  if (entries.length === 0) return undefined;
  return isList ? entries.map(([, kept]) => kept) : Object.fromEntries(entries);
}

/** Returns a Set as an array, a Map as an object, and any other value unchanged. */
function asPlain(value: Properties): Properties {
  if (value instanceof Set) return [...value] as unknown as Properties;
  return value instanceof Map ? Object.fromEntries([...value].slice(0, MAX_KEYS)) : value;
}

function pruneMember(collector: FactCollector, owner: Properties, key: string, depth: number): unknown {
  const value = safeGet(owner, key);
  // `stack` and `type: 'Object'` are dropped: pino's serializer adds them to any object that has a `message`.
  if (key === 'stack' || (key === 'type' && value === 'Object')) return undefined;
  const kind = classifyProperty(owner, key);
  if (kind === 'internalSecret' || isUninformative(key, value) || collector.equalsErrorMessage(value))
    return undefined;
  if (kind === 'internal') {
    addUsefulHeaders(collector, owner, key);
    return undefined;
  }
  if (kind === 'secret') return MASK;
  // Prose that is already printed is dropped. A repeated id or name is kept. Otherwise, under a message that mentions
  // `ann`, the value `{ from: 'ann', to: 'bob' }` would seem to have no `from`.
  const isProse = typeof value === 'string' && (key === 'message' || value.includes(' '));
  if (isProse && collector.alreadyShows(value)) return undefined;
  const rank = rankByKey(key, value);
  if (rank === RANK.status || (rank === RANK.requestId && !isObject(value))) {
    addScalar(collector, key, value);
    return undefined;
  }
  return maskAndPrune(collector, value, depth + 1);
}

function maskedText(text: string): string {
  const trimmed = withoutColors(text).trim();
  return maskText(isSql(trimmed) ? maskSqlLiterals(joinLines(trimmed)) : trimmed);
}

function isAllAlreadyShown(collector: FactCollector, value: unknown): boolean {
  if (!isObject(value)) return collector.alreadyShows(String(value));
  return Object.values(value).every((inner) => isAllAlreadyShown(collector, inner));
}

/** Whether the value is a Buffer, a typed array, or the result of a Buffer's `toJSON`. */
function isBinary(value: Properties): boolean {
  return ArrayBuffer.isView(value) || (value.type === 'Buffer' && Array.isArray(value.data));
}

/** Returns a short run of printable bytes as masked text, and any other bytes in the form `<3 bytes: 00 ff 10>`. */
function describeBinary(value: Properties): string {
  const bytes = ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value.data as number[]);
  const text = bytes.length <= MAX_TEXT_BYTES ? new TextDecoder().decode(bytes) : '';
  // Bytes are printable if they are valid UTF-8 and have no control character other than white space.
  if (text && !/[^\P{Cc}\s]|\ufffd/u.test(text)) return maskText(text);
  const hex = [...bytes.subarray(0, MAX_HEX_BYTES)].map((byte) => ` ${byte.toString(16).padStart(2, '0')}`);
  return `<${bytes.length} bytes${hex.length > 0 ? ':' : ''}${hex.join('')}${bytes.length > hex.length ? ' …' : ''}>`;
}
