import { tryOrUndefined } from '../../host.js';
import { asString, getString, isObject, type Properties, safeGet } from '../../property.js';
import { isStackText, MAX_CAUSES, type StackSection, splitStack } from '../../stack/sections.js';
import type { TextRules } from '../text-rules.js';
import { type ContainerContents, isResult, openContainer, openUnexplainedContainer } from './container.js';
import { looksLikeError, stackText } from './shape.js';

/** One error in a tree of causes. Its shape is the same for an Error object, a serialized error and a stack's text. */
export interface ErrorNode extends Omit<StackSection, 'name'> {
  /** The thrown value, or an empty object for a cause that survives only as text in the outer error's stack. */
  value: unknown;
  /** The value, for reading its properties. An empty object if the value is a primitive. */
  properties: Properties;
  /** The error's class name, or `Error` when it has no more specific one. */
  type: string;
  /** The other name when two disagree, as when `name` is `ApiError` but the constructor is `RateError`. */
  otherClassName?: string;
  cause?: ErrorNode;
  /** The errors of an AggregateError, or those inside a value that is not itself an error, as in `[error1, error2]`. */
  aggregateMembers: ErrorNode[];
  /** Set for a value such as `[error1, error2]`. Holds the errors, and a copy of the value without them. */
  containerContents?: ContainerContents;
  /** A SuppressedError's `error`, which was thrown during cleanup. It is never reported as the reason. */
  cleanupError?: ErrorNode;
}

// Limits the tree's size, because getters can produce new errors without end.
const MAX_ERRORS = 10_000;

// Captures a class name without a leading `_`, which esbuild adds to a class that refers to itself: `_AppError`.
const CLASS_NAME = /^_?([A-Z][\w$.]{2,80})$/;
// Matches the three-character names that a minifier generates, such as `Tf2` and `XYz`, which are not worth showing.
const MINIFIED = /^(?![A-Z][a-z]+$)...$/;

/**
 * Returns any thrown value as an `ErrorNode`, with a child node for its cause and for each error that it lists. `rules`
 * only helps to decide whether a plain object is a mere holder of errors. `depth` and `seen` are for the recursion.
 */
export function buildErrorTree(
  value: unknown,
  rules: TextRules,
  depth: number = 0,
  seen?: Set<unknown>,
): ErrorNode {
  const properties = isObject(value) ? value : {};
  const parts = readStandardParts(properties);
  const [section, ...causeSections] = sectionsOf(value, parts) as [StackSection, ...StackSection[]];
  const outer = toErrorNode(section, value, properties, parts);
  const inner = innerError(parts) ?? causeUnderSymbol(properties, parts.errorClass);
  const listedErrors = membersOf(parts);
  const isOnlyData =
    inner == null &&
    listedErrors.length === 0 &&
    !outer.message &&
    parts.stack === undefined &&
    isObject(value);
  if (isOnlyData) outer.containerContents = openUnexplainedContainer(value, rules);
  const members = outer.containerContents?.failures ?? listedErrors;
  if (inner == null && members.length === 0 && causeSections.length === 0) return outer;

  const visited = (seen ?? new Set()).add(value);
  const follow = (next: unknown): ErrorNode | undefined => {
    const isTooFar = depth >= MAX_CAUSES || visited.size >= MAX_ERRORS;
    if (next == null || isTooFar || visited.has(next)) return undefined;
    return buildErrorTree(next, rules, depth + 1, visited.add(next));
  };
  outer.cause = follow(inner);
  if (parts.suppressed) outer.cleanupError = follow(parts.error);
  if (!outer.cause) addFlattenedCauses(outer, causeSections);
  outer.aggregateMembers = members.flatMap((member) => follow(member) ?? []);
  return outer;
}

/** Splits the stack into a section for the error itself, and one for each cause that pino has appended to it. */
function sectionsOf(value: unknown, { stack, message }: Properties): StackSection[] {
  if (isStackText(value)) return splitStack(value);
  return splitStack(asString(stack) ?? '', asString(value) ?? asString(message));
}

function innerError({ cause, error, suppressed, wrapped, message }: Properties): unknown {
  // VError's `cause` is a method. It is not called, because a VError's message already includes its cause's.
  if (typeof cause === 'function') return undefined;
  // A SuppressedError's cause is `suppressed`, which failed first. For a `spawnSync` result, the cause is `error`.
  return cause ?? suppressed ?? (isObject(error) ? error : undefined) ?? driverError(wrapped, message);
}

/** Returns the driver error that an ORM has wrapped, or undefined if the ORM's message already includes it. */
function driverError(wrapped: unknown, message: unknown): unknown {
  const driverText = getString(wrapped, 'message');
  return driverText && looksLikeError(wrapped) && !asString(message)?.includes(driverText)
    ? wrapped
    : undefined;
}

/** Returns an aggregate's errors. A result of `Promise.allSettled` in the list is replaced by its reason. */
function membersOf({ aggregateErrors, errors }: Properties): unknown[] {
  const listedErrors = aggregateErrors ?? errors;
  if (listedErrors === undefined) return [];
  return itemsOf(listedErrors).flatMap((item) =>
    isResult(item) ? (openContainer(item)?.failures ?? []) : [item],
  );
}

/** Returns a cause kept under a symbol, as in Effect's `FiberFailure`. Plain objects are skipped, for speed. */
function causeUnderSymbol(error: Properties, errorClass: unknown): unknown {
  if (errorClass === Object) return undefined;
  const symbols = tryOrUndefined(() => Object.getOwnPropertySymbols(error));
  const key = symbols?.find(({ description = '' }) => /\bcause$/i.test(description));
  return key && safeGet(error, key);
}

/** Copies a list item by item, because it may be a Proxy that throws. */
function itemsOf(list: unknown): unknown[] {
  const length = isObject(list) ? safeGet(list, 'length') : undefined;
  if (typeof length !== 'number') return [];
  return Array.from({ length: Math.min(length, MAX_ERRORS) }, (_, index) => safeGet(list, index));
}

/** Adds the causes that pino's serializer has joined into one stack, each as the cause of the one before. */
function addFlattenedCauses(outer: ErrorNode, sections: StackSection[]): void {
  let last = outer;
  for (const section of sections) {
    last.cause = toErrorNode(section, {}, {}, {});
    last = last.cause;
  }
}

/**
 * Returns the error's `stack`, `cause` and other well-known properties. They are read directly, for speed. If a
 * getter throws, they are all read again with the slower `safeGet`.
 */
function readStandardParts(properties: Properties): Properties {
  try {
    const { stack, message, name, type, code, cause, error, errors, aggregateErrors } = properties;
    return {
      // Elastic's and Google's log formats keep the stack in `stack_trace`.
      stack: stackText(stack ?? properties.stack_trace),
      message,
      name,
      type,
      code,
      cause,
      error,
      errors,
      aggregateErrors,
      // A SuppressedError is recognised by having both `suppressed` and `error`.
      suppressed: properties.suppressed && error !== undefined ? properties.suppressed : undefined,
      // Sequelize and other ORMs keep the database driver's error under these names.
      wrapped: properties.parent ?? properties.original ?? properties.originalError,
      errorClass: properties.constructor,
    };
  } catch {
    return readStandardParts(new Proxy({}, { get: (_target, key) => safeGet(properties, key) }));
  }
}

function toErrorNode(
  section: StackSection,
  value: unknown,
  properties: Properties,
  parts: Properties,
): ErrorNode {
  const { name, message, frames, excerpt } = section;
  const code = asString(parts.code) ?? section.code;
  const [type = 'Error', otherClassName] = classNames(parts, name);
  return {
    value,
    properties,
    type,
    otherClassName,
    code,
    message,
    frames,
    excerpt,
    cause: undefined,
    aggregateMembers: [],
    containerContents: undefined,
  };
}

/**
 * Returns an error's distinct class names, except `Error`, `Object` and minified ones. They come from its `name`, then
 * `header` (the name at the start of its stack), then its constructor or the `type` that pino's serializer adds.
 */
function classNames({ name, type, message, errorClass }: Properties, header: string | undefined): string[] {
  if (header === undefined && message === undefined) return [];
  // A fast path for the commonest case, a serialized plain Error.
  if (header === 'Error' && name === undefined && type === 'Error' && errorClass === Object) return [];
  const constructed = errorClass === Object ? 'Object' : getString(errorClass, 'name');
  const names: string[] = [];
  for (const candidate of [name, header, constructed === 'Object' ? type : constructed]) {
    const useful = usefulName(candidate);
    if (useful && !names.includes(useful)) names.push(useful);
  }
  return names;
}

function usefulName(name: unknown): string | undefined {
  if (typeof name !== 'string' || name === 'Error' || name === 'Object') return undefined;
  const bare = CLASS_NAME.exec(name)?.[1];
  return bare && !MINIFIED.test(bare) ? bare : undefined;
}
