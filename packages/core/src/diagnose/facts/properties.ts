import { getString, isObject, type Properties, safeGet } from '../../property.js';
import { classifyProperty } from '../../secrets/classify.js';
import { MASK } from '../../secrets/keys.js';
import { maskText } from '../../secrets/mask-text.js';
import { holdsSecret } from '../../secrets/mask-value.js';
import type { FactCollector } from './collector.js';
import { isUninformative, RANK } from './keys.js';
import { addBody, addResponse } from './response.js';
import { addScalar, addUsefulHeaders, addValue } from './value.js';

const MAX_NESTED_ERRORS = 4;
const STANDARD_KEY = /^(?:type|name|message|stack|stack_trace|cause|aggregateErrors)$/;
// A system error's message already contains the values of these properties.
const SYSTEM_KEYS = ['errno', 'syscall', 'code', 'address', 'port', 'path'];

/**
 * Adds the properties of `error` as facts: `key=value` pairs that are printed under the error. Skips standard ones such
 * as `stack`, empty ones such as `code: 0`, and those that `isAlreadyShown` accepts. `nesting` is for the recursion.
 */
export function addProperties(
  collector: FactCollector,
  error: Properties,
  isAlreadyShown: (key: string) => boolean,
  nesting: number = 0,
): void {
  for (const key of Object.keys(error)) {
    if (collector.isFull) return;
    const value = safeGet(error, key);
    const isStandardPart = STANDARD_KEY.test(key) && !isCodeInTypeProperty(key, value);
    if (value == null || isStandardPart || isAlreadyShown(key)) continue;
    if (!isUninformative(key, value)) addProperty(collector, error, key, nesting);
  }
}

/** True for `type: 'entity.too.large'`, and false for `type: 'RangeError'` or node-fetch's `type: 'system'`. */
function isCodeInTypeProperty(key: string, value: unknown): boolean {
  return key === 'type' && typeof value === 'string' && /^[a-z].{3}/.test(value) && value !== 'system';
}

function addProperty(collector: FactCollector, error: Properties, key: string, nesting: number): void {
  const value = safeGet(error, key);
  const kind = classifyProperty(error, key);
  if (kind === 'internalSecret') return;
  if (key === 'response' && isObject(value) && !getString(value, 'stack')) addResponse(collector, value);
  // A library's internals, such as axios's `config`, are left out. Only a few headers, such as a request id, are kept.
  else if (kind === 'internal') addUsefulHeaders(collector, error, key);
  else if (kind === 'secret') collector.add(key, MASK, RANK.minor);
  else addData(collector, key, value, nesting);
}

function addData(collector: FactCollector, key: string, value: unknown, nesting: number): void {
  if (typeof value === 'boolean') addValue(collector, key, value, RANK.minor);
  else if (key === 'body' || key === 'responseBody') addBody(collector, value);
  else if (!isObject(value)) addScalar(collector, key, value);
  else if (getString(value, 'stack')) addInnerError(collector, key, value, nesting);
  else if (key === 'command' && Array.isArray(value.args)) addCommand(collector, value, value.args);
  else addValue(collector, key, value, RANK.nested);
}

/** Adds the facts of an error that a library keeps under a name of its own, such as sequelize's `parent`. */
function addInnerError(collector: FactCollector, key: string, error: Properties, nesting: number): void {
  const message = getString(error, 'message') ?? '';
  if (!collector.isInErrorMessage(message)) addValue(collector, key, message, RANK.explanation);
  const isAlreadyShown = (name: string): boolean => !!error.syscall && SYSTEM_KEYS.includes(name);
  if (nesting < MAX_NESTED_ERRORS) addProperties(collector, error, isAlreadyShown, nesting + 1);
}

/** Adds a Redis command's name and key. Its other arguments are the user's data, and are left out. */
function addCommand(collector: FactCollector, command: Properties, [redisKey]: unknown[]): void {
  const showsKey = typeof redisKey === 'string' && !holdsSecret(command, 'args');
  collector.add('command', maskText(`${command.name}${showsKey ? ` ${redisKey}` : ''}`), RANK.explanation);
}
