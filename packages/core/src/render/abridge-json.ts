import { isObject } from '../property.js';

/** A string, number or other scalar in the JSON, with the keys that lead to it. */
interface Leaf {
  path: string[];
  value: unknown;
  /** The order in which leaves are kept: rank 0 first, then rank 1, and so on. */
  rank: number;
}

const EXPLANATION_KEY = /^(?:message|msg|reason|error|details?|description|code)$/i;
const MAX_SHORT_VALUE_LENGTH = 48;
const MAX_SHORT_VALUE_WORDS = 3;
const MAX_EXPLANATION_LENGTH = 160;
const MAX_DEPTH = 6;
const MAX_ITEMS = 100;

/**
 * Shortens JSON to about `length` characters, for display only: `…` marks each gap, as in `{"code":7,…}`. First it
 * keeps values of up to 160 characters under keys such as `message` and `code`, then any of up to 3 words and 48
 * characters. No other value is kept. Returns undefined if no property fits. Throws if `json` is invalid.
 */
export function abridgeJson(json: string, length: number): string | undefined {
  const parsed: unknown = JSON.parse(json);
  const keptPaths = new Set<string>();
  let roomLeft = length;
  for (const { path, value } of leavesOf(parsed, [], 0).sort((one, other) => one.rank - other.rank)) {
    const newKeys = path.filter((_key, index) => !keptPaths.has(idOf(path.slice(0, index + 1))));
    // The characters that the leaf adds: its value, the keys that are not yet written, and their punctuation.
    const cost = JSON.stringify(value).length + newKeys.join('":{"').length + '"":,'.length;
    if (cost > roomLeft) continue;
    roomLeft -= cost;
    for (const index of path.keys()) keptPaths.add(idOf(path.slice(0, index + 1)));
  }
  return keptPaths.size > 0 ? stringifyKept(parsed, [], keptPaths) : undefined;
}

/** Returns the leaves under `value` that may be kept. `rank` is the `Leaf.rank` of `value` itself. */
function leavesOf(value: unknown, path: string[], rank: number): Leaf[] {
  if (!isObject(value)) {
    const isExplanation =
      EXPLANATION_KEY.test(path.at(-1) ?? '') && String(value).length <= MAX_EXPLANATION_LENGTH;
    const isShort =
      String(value).length <= MAX_SHORT_VALUE_LENGTH &&
      String(value).split(' ', MAX_SHORT_VALUE_WORDS + 1).length <= MAX_SHORT_VALUE_WORDS;
    return isExplanation || isShort ? [{ path, value, rank: isExplanation ? 0 : rank }] : [];
  }
  if (path.length >= MAX_DEPTH) return [];
  const entries = Object.entries(value).slice(0, MAX_ITEMS);
  // Deeper values and later items are kept last, but the siblings of a `message` or a `code` come right after it.
  const hasExplanation = entries.some(([key]) => EXPLANATION_KEY.test(key));
  return entries.flatMap(([key, inner], index) => {
    const childRank = rank + 1 + (Array.isArray(value) ? index : 0);
    return leavesOf(inner, [...path, key], hasExplanation ? 1 : childRank);
  });
}

/** Returns the JSON of the properties whose paths are in `keptPaths`, with `…` where others were left out. */
function stringifyKept(value: unknown, path: string[], keptPaths: Set<string>): string {
  if (!isObject(value)) return JSON.stringify(value);
  const keys = Object.keys(value);
  const keptKeys = keys.slice(0, MAX_ITEMS).filter((key) => keptPaths.has(idOf([...path, key])));
  const label = (key: string): string => (Array.isArray(value) ? '' : `${JSON.stringify(key)}:`);
  const members = keptKeys.map((key) => label(key) + stringifyKept(value[key], [...path, key], keptPaths));
  const text = [...members, ...(keptKeys.length < keys.length ? ['…'] : [])].join(',');
  return Array.isArray(value) ? `[${text}]` : `{${text}}`;
}

function idOf(path: string[]): string {
  return path.join('\n');
}
