import { get } from '@cant/core/internal';
import { isPlain } from './stray-errors.js';

// @cant/pino-transport, cant-js/pino-transport, or the path of either's file
const OUR_TARGET = /cant(?:-js)?[/\\-]pino-transport/;

/** pino would throw a `DataCloneError` that names neither the option nor a way out. */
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

/** Its path, such as `customPrettifiers.req`. */
function findFunction(options: unknown, depth: number): string | undefined {
  if (!isPlain(options) || depth === 0) return undefined;
  for (const [key, value] of Object.entries(options)) {
    if (typeof value === 'function') return key;
    const inner = findFunction(value, depth - 1);
    if (inner !== undefined) return `${key}.${inner}`;
  }
  return undefined;
}
