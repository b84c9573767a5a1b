import { get } from '@cant/core/internal';
import { isPlainObject } from './find-errors.js';

// @cant/pino-transport, cant-js/pino-transport, or the path of either's file
const OUR_TARGET = /cant(?:-js)?[/\\-]pino-transport/;

/** Throws if an option for our worker is a function. pino's own `DataCloneError` would not name the option. */
export function refuseFunctions(transport: unknown): void {
  for (const stage of [get(transport, 'targets'), get(transport, 'pipeline')].flat())
    if (stage) refuseFunctions(stage);
  if (!OUR_TARGET.test(String(get(transport, 'target')))) return;
  const name = findFunction(get(transport, 'options'), 2);
  if (name === undefined) return;
  throw new TypeError(
    `The transport's '${name}' option is a function, which cannot be sent to pino's worker thread. ` +
      'Run the transport in-process: pino(withCant(options), cantTransport(transportOptions))',
  );
}

/** Returns the path of the first function, such as `customPrettifiers.req`, or undefined if there is none. */
function findFunction(options: unknown, depth: number): string | undefined {
  if (!isPlainObject(options) || depth === 0) return undefined;
  for (const [key, value] of Object.entries(options)) {
    if (typeof value === 'function') return key;
    const inner = findFunction(value, depth - 1);
    if (inner !== undefined) return `${key}.${inner}`;
  }
  return undefined;
}
