import { isObject } from '../property.js';

interface Leaf {
  path: string[];
  value: unknown;
  /** The lower, the sooner it is kept. */
  rank: number;
}

const EXPLANATION = /^(?:message|msg|reason|error|details?|description|code)$/i;
const MAX_WORD_LENGTH = 48;
const MAX_EXPLANATION_LENGTH = 160;
const MAX_DEPTH = 6;
const MAX_ITEMS = 100;

/**
 * JSON that is too long, as about `length` of its short members: those that explain, and then the outermost.
 * Other prose is someone's content, and is left out. Returns undefined when no member is left.
 */
export function digest(json: string, length: number): string | undefined {
  const whole: unknown = JSON.parse(json);
  const kept = new Set<string>();
  let left = length;
  for (const { path, value } of leavesOf(whole, [], 0).sort((one, other) => one.rank - other.rank)) {
    const newKeys = path.filter((_key, index) => !kept.has(idOf(path.slice(0, index + 1))));
    const cost = JSON.stringify(value).length + newKeys.join('":{"').length + '"":,'.length;
    if (cost > left) continue;
    left -= cost;
    for (const index of path.keys()) kept.add(idOf(path.slice(0, index + 1)));
  }
  return kept.size > 0 ? write(whole, [], kept) : undefined;
}

function leavesOf(value: unknown, path: string[], rank: number): Leaf[] {
  if (!isObject(value)) {
    const explains = EXPLANATION.test(path.at(-1) ?? '') && String(value).length <= MAX_EXPLANATION_LENGTH;
    const isWord = String(value).length <= MAX_WORD_LENGTH && String(value).split(' ', 4).length < 4;
    return explains || isWord ? [{ path, value, rank: explains ? 0 : rank }] : [];
  }
  if (path.length >= MAX_DEPTH) return [];
  const entries = Object.entries(value).slice(0, MAX_ITEMS);
  // What stands beside an explanation says what it is about. A list's later items are more of the same.
  const isExplained = entries.some(([key]) => EXPLANATION.test(key));
  return entries.flatMap(([key, inner], index) => {
    const deeper = rank + 1 + (Array.isArray(value) ? index : 0);
    return leavesOf(inner, [...path, key], isExplained ? 1 : deeper);
  });
}

/** With `…` where members are missing. */
function write(value: unknown, path: string[], kept: Set<string>): string {
  if (!isObject(value)) return JSON.stringify(value);
  const keys = Object.keys(value);
  const shown = keys.slice(0, MAX_ITEMS).filter((key) => kept.has(idOf([...path, key])));
  const label = (key: string): string => (Array.isArray(value) ? '' : `${JSON.stringify(key)}:`);
  const members = shown.map((key) => label(key) + write(value[key], [...path, key], kept));
  const text = [...members, ...(shown.length < keys.length ? ['…'] : [])].join(',');
  return Array.isArray(value) ? `[${text}]` : `{${text}}`;
}

function idOf(path: string[]): string {
  return path.join('\n');
}
