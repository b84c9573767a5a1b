// Turns an error's properties into facts. Any property counts, unless it is a library's internals or is already shown.
import { get, getString, isObject, type Properties } from '../../property.js';
import { classifyProperty } from '../../secrets/classify.js';
import { MASK } from '../../secrets/keys.js';
import { maskText } from '../../secrets/mask-text.js';
import { holdsSecret } from '../../secrets/mask-value.js';
import { isEmptyFact, isRead, RANK } from './keys.js';
import { addBody, addResponse } from './response.js';
import type { FactSheet } from './sheet.js';
import { addNestedPlaces, addScalar, addValue } from './value.js';

const MAX_DEPTH = 4;
// A system error's message already contains the values of these properties.
const SYSTEM_KEYS = ['errno', 'syscall', 'code', 'address', 'port', 'path'];

/** Adds a fact for each useful property of `error`. `isUsed` returns true for the keys that the sentence has used. */
export function addProperties(
  sheet: FactSheet,
  error: Properties,
  isUsed: (key: string) => boolean,
  depth: number = 0,
): void {
  for (const key of Object.keys(error)) {
    if (sheet.isFull) return;
    const value = get(error, key);
    if (value == null || (isRead(key) && !isKindOfFailure(key, value)) || isUsed(key)) continue;
    if (!isEmptyFact(key, value)) addProperty(sheet, error, key, depth);
  }
}

/** Whether `type` is a code, like body-parser's `entity.too.large`, and not a class name or node-fetch's `system`. */
function isKindOfFailure(key: string, value: unknown): boolean {
  return key === 'type' && typeof value === 'string' && /^[a-z].{3}/.test(value) && value !== 'system';
}

function addProperty(sheet: FactSheet, error: Properties, key: string, depth: number): void {
  const value = get(error, key);
  const kind = classifyProperty(error, key);
  if (kind === 'internalSecret') return;
  if (key === 'response' && isObject(value) && !getString(value, 'stack')) addResponse(sheet, value);
  else if (kind === 'machinery') addNestedPlaces(sheet, error, key);
  else if (kind === 'secret') sheet.add(key, MASK, RANK.flag);
  else addData(sheet, key, value, depth);
}

function addData(sheet: FactSheet, key: string, value: unknown, depth: number): void {
  if (typeof value === 'boolean') addValue(sheet, key, value, RANK.flag);
  else if (key === 'body' || key === 'responseBody') addBody(sheet, value);
  else if (!isObject(value)) addScalar(sheet, key, value);
  else if (getString(value, 'stack')) addInnerError(sheet, key, value, depth);
  else if (key === 'command' && Array.isArray(value.args)) addCommand(sheet, value, value.args);
  else addValue(sheet, key, value, RANK.nested);
}

/** Adds the facts of an error that a library keeps under a name of its own, such as sequelize's `parent`. */
function addInnerError(sheet: FactSheet, key: string, error: Properties, depth: number): void {
  const message = getString(error, 'message') ?? '';
  if (!sheet.isInMessage(message)) addValue(sheet, key, message, RANK.explanation);
  const isUsed = (name: string): boolean => !!error.syscall && SYSTEM_KEYS.includes(name);
  if (depth < MAX_DEPTH) addProperties(sheet, error, isUsed, depth + 1);
}

/** Adds a Redis command's name and key. Its other arguments are the user's data, and are left out. */
function addCommand(sheet: FactSheet, command: Properties, [key]: unknown[]): void {
  const showsKey = typeof key === 'string' && !holdsSecret(command, 'args');
  sheet.add('command', maskText(`${command.name}${showsKey ? ` ${key}` : ''}`), RANK.explanation);
}
