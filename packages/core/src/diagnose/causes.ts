import { get, getString, isObject } from './property.js';
import { MAX_DEPTH, type Section, splitStack } from './stack/sections.js';

/** One error of a chain. It looks the same whether that error is live, serialized or only text. */
export interface Cause extends Section {
  /** The value itself; an empty object where only its text is left. */
  value: unknown;
  /** Its class. `Error` when there is nothing more to say. */
  type: string;
  cause?: Cause;
  members: Cause[];
}

// Getters can make up errors for ever.
const MAX_ERRORS = 10_000;

/** The tree of an error's causes and aggregate members. */
export function readCauses(value: unknown, depth: number = 0, seen: Set<unknown> = new Set()): Cause {
  seen.add(value);
  const sections = splitStack(getString(value, 'stack') ?? '', messageOf(value));
  const [outer, ...flattened] = sections.map((section, index) => toCause(section, index ? {} : value)) as [
    Cause,
  ];
  const follows = (inner: unknown): boolean =>
    inner != null && depth < MAX_DEPTH && seen.size < MAX_ERRORS && !seen.has(inner);

  // A `spawnSync` result keeps its cause under `error`, and so does a SuppressedError.
  const inner = get(value, 'cause') ?? errorUnder(value, 'error');
  if (follows(inner) && typeof inner !== 'function') outer.cause = readCauses(inner, depth + 1, seen);
  else {
    let last = outer;
    for (const cause of flattened) last = last.cause = cause;
  }

  const members = get(value, 'aggregateErrors') ?? get(value, 'errors');
  const count = isObject(members) ? get(members, 'length') : 0;
  for (let index = 0; typeof count === 'number' && index < Math.min(count, MAX_ERRORS); index++) {
    const member = get(members, index);
    if (follows(member)) outer.members.push(readCauses(member, depth + 1, seen));
  }
  return outer;
}

export function toCause({ name, code, message, frames, excerpt }: Section, value: unknown): Cause {
  const type = typeOf(value, name);
  return { value, type, code: getString(value, 'code') ?? code, message, frames, excerpt, members: [] };
}

function messageOf(value: unknown): string {
  return typeof value === 'string' ? value : (getString(value, 'message') ?? '');
}

function errorUnder(value: unknown, key: string): unknown {
  const inner = get(value, key);
  return isObject(inner) ? inner : undefined;
}

/** The first telling name. Only pino's `type` and the constructor know a subclass that set none. */
function typeOf(value: unknown, header: string | undefined): string {
  if (!isObject(value)) return 'Error';
  const className = getString(get(value, 'constructor'), 'name');
  const names = [
    getString(value, 'name'),
    header,
    className === 'Object' ? getString(value, 'type') : className,
  ];
  const isError = header !== undefined || get(value, 'message') !== undefined;
  return (
    (isError &&
      names.find((name) => name && name !== 'Error' && name !== 'Object' && /^_?[A-Z]/.test(name))) ||
    'Error'
  );
}
