import { asString, get, isObject, type Properties } from '../../property.js';
import { isStackText, MAX_DEPTH, type Section, splitStack } from '../../stack/sections.js';
import { classNames } from './class-names.js';

/** One error of a chain. It looks the same whether that error is live, serialized or only text. */
export interface Cause extends Omit<Section, 'name'> {
  /** The value itself; an empty object where only its text is left. */
  value: unknown;
  /** The same, for reading properties, of which a primitive has none. */
  fields: Properties;
  /** Its class. `Error` when there is nothing more to say. */
  type: string;
  /** Another name for its class, where a library has two. */
  alias?: string;
  cause?: Cause;
  members: Cause[];
}

// Getters can make up errors for ever.
const MAX_ERRORS = 10_000;

/** The tree of an error's causes and aggregate members. `seen` holds the errors that are in the tree already. */
export function unwrap(value: unknown, depth: number = 0, seen?: Set<unknown>): Cause {
  const fields = isObject(value) ? value : {};
  const own = commonProperties(fields);
  const [section, ...flattened] = sectionsOf(value, own) as [Section, ...Section[]];
  const outer = toCause(section, value, fields, own);
  const inner = innerError(own);
  const members = membersOf(own);
  if (inner == null && members.length === 0 && flattened.length === 0) return outer;

  const visited = (seen ?? new Set()).add(value);
  const follow = (next: unknown): Cause | undefined => {
    const isTooFar = depth >= MAX_DEPTH || visited.size >= MAX_ERRORS;
    if (next == null || isTooFar || visited.has(next)) return undefined;
    return unwrap(next, depth + 1, visited.add(next));
  };
  outer.cause = follow(inner);
  if (!outer.cause) addFlattenedCauses(outer, flattened);
  outer.members = members.flatMap((member) => follow(member) ?? []);
  return outer;
}

function sectionsOf(value: unknown, { stack, message }: Properties): Section[] {
  if (isStackText(value)) return splitStack(value);
  return splitStack(asString(stack) ?? '', asString(value) ?? asString(message));
}

function innerError({ cause, error }: Properties): unknown {
  // VError's `cause` is a method, and its message has the cause's words already.
  if (typeof cause === 'function') return undefined;
  // A `spawnSync` result keeps its cause under `error`, and so does a SuppressedError.
  return cause ?? (isObject(error) ? error : undefined);
}

/** Read one by one, since the list may be a Proxy that throws. */
function membersOf({ aggregateErrors, errors }: Properties): unknown[] {
  const list = aggregateErrors ?? errors;
  const length = isObject(list) ? get(list, 'length') : undefined;
  if (typeof length !== 'number') return [];
  return Array.from({ length: Math.min(length, MAX_ERRORS) }, (_, index) => get(list, index));
}

function addFlattenedCauses(outer: Cause, sections: Section[]): void {
  let last = outer;
  for (const section of sections) {
    last.cause = toCause(section, {}, {}, {});
    last = last.cause;
  }
}

/** Reading by name is several times faster than `get`, which takes over where a getter throws. */
function commonProperties(fields: Properties): Properties {
  try {
    const { stack, message, name, type, code, cause, error, errors, aggregateErrors } = fields;
    return {
      // Elastic's and Google's name for it.
      stack: stack ?? fields.stack_trace,
      message,
      name,
      type,
      code,
      cause,
      error,
      errors,
      aggregateErrors,
      owner: fields.constructor,
    };
  } catch {
    return commonProperties(new Proxy({}, { get: (_target, key) => get(fields, key) }));
  }
}

function toCause(section: Section, value: unknown, fields: Properties, own: Properties): Cause {
  const { name, message, frames, excerpt } = section;
  const code = asString(own.code) ?? section.code;
  const [type = 'Error', alias] = classNames(own, name);
  return { value, fields, type, alias, code, message, frames, excerpt, cause: undefined, members: [] };
}
