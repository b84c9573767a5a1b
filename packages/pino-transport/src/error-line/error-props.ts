import { maskProperty } from '@cant/core/internal';
import { isRecord, splitPath } from '../record/record.js';
import { isEmptyObject, type Property } from './noise.js';

const IN_SENTENCE = ['type', 'message', 'stack'];

/** Returns the error's properties that the `errorProps` option names, masked, with names such as `err.config.url`. */
export function chosenProperties(key: string, error: unknown, errorProps: string[]): Property[] {
  if (!isRecord(error)) return [];
  // pino writes an Error as `{}` unless a serializer has its key. That mistake must stay visible.
  if (isEmptyObject(error, 1)) return [{ key, value: error, isAlwaysShown: true }];
  if (errorProps.length === 0) return [];
  const names = errorProps.includes('*')
    ? Object.keys(error).filter((name) => !IN_SENTENCE.includes(name))
    : errorProps;
  return names.map((name) => {
    const [first = '', ...rest] = Object.hasOwn(error, name) ? [name] : splitPath(name);
    // Masked from the top, since `auth.user` is a secret by its parent's name.
    const value = rest.reduce(stepInto, maskProperty(error, first));
    return { key: `${key}.${name}`, value, isAlwaysShown: true };
  });
}

/** Returns `value[key]`, or the mask again if the whole value was masked. */
function stepInto(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || value === null) return value === '***' ? value : undefined;
  return Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined;
}
