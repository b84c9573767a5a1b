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

/** The tree of an error's causes and aggregate members. */
export function unwrap(value: unknown, depth: number = 0, seen?: Set<unknown>): Cause {
  const fields = isObject(value) ? value : {};
  const own = commonProperties(fields);
  const sections = isStackText(value)
    ? splitStack(value)
    : splitStack(asString(own.stack) ?? '', asString(value) ?? asString(own.message));
  const outer = toCause(sections[0] as Section, value, fields, own);
  // A `spawnSync` result keeps its cause under `error`, and so does a SuppressedError.
  const inner = own.cause ?? (isObject(own.error) ? own.error : undefined);
  const members = own.aggregateErrors ?? own.errors;
  if (inner == null && !members && sections.length === 1) return outer;

  const visited = (seen ?? new Set()).add(value);
  const follow = (next: unknown): Cause | undefined => {
    if (next == null || depth >= MAX_DEPTH || visited.size >= MAX_ERRORS || visited.has(next))
      return undefined;
    return unwrap(next, depth + 1, visited.add(next));
  };
  outer.cause = typeof inner === 'function' ? undefined : follow(inner);
  if (!outer.cause) addFlattenedCauses(outer, sections.slice(1));
  const count = isObject(members) ? get(members, 'length') : 0;
  for (let index = 0; typeof count === 'number' && index < Math.min(count, MAX_ERRORS); index++) {
    const member = follow(get(members, index));
    if (member) outer.members.push(member);
  }
  return outer;
}

function addFlattenedCauses(outer: Cause, sections: Section[]): void {
  let last = outer;
  for (const section of sections) last = last.cause = toCause(section, {}, {}, {});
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
