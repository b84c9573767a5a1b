import { isObject } from '../property.js';

interface Leaf {
  path: string[];
  value: unknown;
  /** Leaves with a lower rank are kept first. */
  rank: number;
}

const EXPLANATION = /^(?:message|msg|reason|error|details?|description|code)$/i;
const MAX_WORD_LENGTH = 48;
const MAX_EXPLANATION_LENGTH = 160;
const MAX_DEPTH = 6;
const MAX_ITEMS = 100;

/**
 * Returns JSON shortened to about `length` characters, or undefined if no member fits. Members such as `message` and
 * `code` are kept first, and then the outermost short ones. Other prose may be a user's content, and is left out.
 */
export function abridgeJson(json: string, length: number): string | undefined {
  const whole: unknown = JSON.parse(json);
  const keptPaths = new Set<string>();
  let roomLeft = length;
  for (const { path, value } of leavesOf(whole, [], 0).sort((one, other) => one.rank - other.rank)) {
    const newKeys = path.filter((_key, index) => !keptPaths.has(idOf(path.slice(0, index + 1))));
    const cost = JSON.stringify(value).length + newKeys.join('":{"').length + '"":,'.length;
    if (cost > roomLeft) continue;
    roomLeft -= cost;
    for (const index of path.keys()) keptPaths.add(idOf(path.slice(0, index + 1)));
  }
  return keptPaths.size > 0 ? write(whole, [], keptPaths) : undefined;
}

function leavesOf(value: unknown, path: string[], rank: number): Leaf[] {
  if (!isObject(value)) {
    const explains = EXPLANATION.test(path.at(-1) ?? '') && String(value).length <= MAX_EXPLANATION_LENGTH;
    const isWord = String(value).length <= MAX_WORD_LENGTH && String(value).split(' ', 4).length < 4;
    return explains || isWord ? [{ path, value, rank: explains ? 0 : rank }] : [];
  }
  if (path.length >= MAX_DEPTH) return [];
  const entries = Object.entries(value).slice(0, MAX_ITEMS);
  // The siblings of a `message` or a `code` rank high, since they say what it is about. Later array items rank lower.
  const isExplained = entries.some(([key]) => EXPLANATION.test(key));
  return entries.flatMap(([key, inner], index) => {
    const deeper = rank + 1 + (Array.isArray(value) ? index : 0);
    return leavesOf(inner, [...path, key], isExplained ? 1 : deeper);
  });
}

/** Returns the JSON of the members whose paths are in `kept`, with `…` where others were left out. */
function write(value: unknown, path: string[], keptPaths: Set<string>): string {
  if (!isObject(value)) return JSON.stringify(value);
  const keys = Object.keys(value);
  const shown = keys.slice(0, MAX_ITEMS).filter((key) => keptPaths.has(idOf([...path, key])));
  const label = (key: string): string => (Array.isArray(value) ? '' : `${JSON.stringify(key)}:`);
  const members = shown.map((key) => label(key) + write(value[key], [...path, key], keptPaths));
  const text = [...members, ...(shown.length < keys.length ? ['…'] : [])].join(',');
  return Array.isArray(value) ? `[${text}]` : `{${text}}`;
}

function idOf(path: string[]): string {
  return path.join('\n');
}
